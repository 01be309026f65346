/** Go's own glue, wrapped by the build (tools/build/web.go). */
declare module "go:wasm_exec" {
  export function newGo(
    global: object,
    setTimeout: (wake: () => void, delay: number) => number,
  ): {
    importObject: WebAssembly.Imports;
    run(instance: WebAssembly.Instance): Promise<void>;
  };
}

/** A file that scripts load by its role. */
interface SiteAsset {
  url: string;
  size: number;
  inflated?: number;
}

/** A network that `cascadelab site --graph` added. */
interface SiteNetwork {
  name: string;
  title: string;
  url: string;
  file: string;
  settings: Record<string, string>;
}

/** A network whose first paint the site has (internal/site/paint.go). */
interface SitePaint {
  values: Record<string, string>;
  key: string;
  stem: string;
}

/** What each page knows of its release (internal/site/manifest.go). */
interface SiteManifest {
  assets: Record<
    "page" | "worker" | "workerScript" | "embedScript" | "appStyle" | "playgroundShell" | "figureShell" | "notices",
    SiteAsset
  > & { preview?: SiteAsset };
  /** The files that a one file has inside it. */
  carried: string[];
  /** The site's public address, if it was given one. */
  address?: string;
  isOneFile?: boolean;
  /** What the page opens unless its address says otherwise. `url` and `file` are those of a saved run. */
  opening?: { link: string; url?: string; file?: string };
  /** Under `cascadelab serve`, the user's files as they are, and the link that opens them in place of `opening`. */
  originals?: { link: string; files: { url: string; file: string }[] };
  networks: SiteNetwork[];
  firstPaint: { defaults: Record<string, string>; keepRun: string[]; keepPicture: string[]; networks: SitePaint[] };
}

/** Where a run stands. `total` is an agent's reward over stages 1..stage, or null until known. */
interface PlaygroundState {
  stage: number;
  stages: number;
  playing: boolean;
  agents: { name: string; total: number | null }[];
}

/** `window.cascadelab`. */
interface PlaygroundAPI {
  ready: Promise<unknown>;
  play(): unknown;
  pause(): unknown;
  load(settings: string | Record<string, string | number | boolean | string[]>): Promise<unknown>;
  seek(stage: number): Promise<unknown>;
  state(): PlaygroundState;
  on(event: "stage" | "state" | "error", listener: (detail: unknown) => void): unknown;
}
