// An embed's playground, which sleeps behind a placeholder until it is wanted.

import { include } from "../boot/download.js";
import { manifest } from "../boot/manifest.js";
import { toHash } from "../boot/settings.js";
import { createPlaceholder } from "./placeholder.js";
import { NOT_STARTED } from "./protocol.js";

/** @import { Report, Settings } from "./protocol.js" */

/** @param {URLSearchParams} settings */
function waitsForClick(settings) {
  const asked = new URLSearchParams(location.search).get("loading");
  if (asked === "click" || asked === "visible") return asked === "click";
  if (Reflect.get(navigator, "connection")?.saveData) return true;
  // With no autoplay and no moment to show, the poster is all that there is to see.
  return /^(0|f|false)$/i.test(settings.get("autoplay") ?? "") && !settings.has("stage");
}

/**
 * @param {PlaygroundState | undefined} parked where the figure stood before it was parked
 * @param {(event: Report["event"], error?: string) => void} announce
 */
export function createFigure(parked, announce) {
  const placeholder = createPlaceholder();
  /** @type {Promise<PlaygroundAPI> | undefined} */
  let starting;
  /** @type {PlaygroundAPI | undefined} */
  let live;
  let startsPaused = parked?.playing === false;
  let needsClick = false;

  function depict() {
    if (starting) return;
    const settings = new URLSearchParams(location.hash.slice(1));
    placeholder.depict(settings);
    needsClick = !parked && waitsForClick(settings);
    if (needsClick) placeholder.offerStart(manifest.assets.page.size, () => play().catch(() => {}));
  }

  async function start() {
    placeholder.showLoading();
    const { appStyle, embedScript } = manifest.assets;
    const [script] = await Promise.all([include(embedScript.url), include(appStyle.url)]);
    /** @type {PlaygroundAPI} */
    const api = Reflect.get(script, "startApp")({ embedded: true, onProgress: placeholder.showProgress });
    Object.assign(window, { cascadelab: api });
    api.on("error", (problem) => announce("error", String(Object(problem).message ?? problem)));
    // The run shows long before it is ready, which waits for slow agents.
    await Promise.race([api.ready, new Promise((resolve) => api.on("state", resolve))]);
    if (startsPaused) api.pause();
    live = api;
    api.on("stage", () => announce("stage"));
    api.on("state", () => announce("state"));
    placeholder.remove();
    await api.ready;
    announce("ready");
    return api;
  }

  function wake() {
    if (!starting) {
      starting = start();
      starting.catch((error) => {
        placeholder.showFailure(error);
        announce("error", error.message);
      });
    }
    return starting;
  }

  async function play() {
    (await wake()).play();
  }

  /**
   * Acts as a change of the frame's address does, but cannot scroll the host or add to its history.
   * @param {Settings} settings
   */
  function set(settings) {
    history.replaceState(null, "", `#${toHash(settings)}`);
    dispatchEvent(new HashChangeEvent("hashchange"));
  }

  depict();
  addEventListener("hashchange", () => {
    parked = undefined;
    startsPaused = false;
    depict();
  });
  return {
    isLive: () => live !== undefined,
    state: () => live?.state() ?? (parked ? { ...parked, playing: parked.playing && !startsPaused } : NOT_STARTED),
    wakeUnlessClickIsNeeded: () => needsClick || wake(),
    play,
    set,
    async pause() {
      startsPaused = true;
      live?.pause();
      (await starting)?.pause(); // after any play() that is still waiting for the start
    },
    /** @param {number} stage */
    seek: async (stage) => (await wake()).seek(stage),
    /** @param {Settings} settings */
    load: async (settings) => (await wake()).load(settings),
  };
}
