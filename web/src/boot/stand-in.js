// Ebitengine expects a page to itself: it restyles html and body, takes focus and all input, draws
// on every animation frame and reloads when the WebGL context is lost. So Go is shown a stand-in
// for the global object, in which the "page" is one element and the frames are ours to give.

const ignore = () => {};

/**
 * @typedef {object} Stage
 * @property {HTMLCanvasElement} canvas
 * @property {() => {width: number, height: number}} deviceSize the size that the canvas should have
 * @property {(frame: () => void) => void} onFrameWanted
 * @property {(resize: () => void) => void} onResizeHandler
 */

/**
 * @param {Stage} stage
 * @param {object} host
 */
export function standInGlobal(stage, host) {
  // Ebitengine reads the pixel ratio once. Reporting sizes in units of that first ratio keeps the
  // canvas sharp after a zoom or a move to another screen. The half keeps its rounding down exact.
  const ratio = window.devicePixelRatio;
  const body = {
    style: {},
    appendChild: ignore,
    get clientWidth() {
      return (stage.deviceSize().width + 0.5) / ratio;
    },
    get clientHeight() {
      return (stage.deviceSize().height + 0.5) / ratio;
    },
  };
  /** @type {Record<string | symbol, unknown>} */
  const overrides = {
    cascadelabHost: host,
    document: {
      body,
      head: { appendChild: ignore },
      documentElement: { style: {} },
      createElement: (/** @type {string} */ tag) => (tag === "canvas" ? stage.canvas : {}),
      addEventListener: ignore,
      hasFocus: () => true,
    },
    Document: {
      prototype: {
        get hidden() {
          return false;
        },
      },
    },
    window: {
      devicePixelRatio: ratio,
      location: {},
      parent: {}, // another location than ours: Ebitengine then leaves the focus alone
      addEventListener: (/** @type {string} */ type, /** @type {() => void} */ listener) => {
        if (type === "resize") stage.onResizeHandler(listener);
      },
    },
    navigator: { getGamepads: () => null },
    ResizeObserver: undefined,
    requestAnimationFrame: stage.onFrameWanted,
  };
  return new Proxy(overrides, {
    get(_, name) {
      if (name in overrides) return overrides[name];
      const value = Reflect.get(window, name);
      // Functions such as setTimeout insist on the real window; constructors must keep their statics.
      return typeof value === "function" && /^[a-z]/.test(String(name)) ? value.bind(window) : value;
    },
  });
}

/** Returns a canvas that takes no input and no focus, whatever Ebitengine asks of it. */
export function inertCanvas() {
  const canvas = document.createElement("canvas");
  canvas.inert = true;
  Object.assign(canvas.style, { position: "absolute", inset: "0", pointerEvents: "none" });
  return Object.assign(canvas, { addEventListener: ignore, focus: ignore, setAttribute: ignore });
}
