import { newGo } from "go:wasm_exec";
import { compile } from "./download.js";
import { manifest } from "./manifest.js";
import { inertCanvas, standInGlobal } from "./stand-in.js";
import { dozingTimeout } from "./timers.js";

/**
 * Asking before Ebitengine, on the same canvas, costs no second context. It only copies a finished
 * image to the canvas, so multisampling, depth and stencil would be wasted there.
 */
const CONTEXT_ATTRIBUTES = { alpha: true, premultipliedAlpha: true, antialias: false, depth: false };

/**
 * @typedef {object} PageOptions
 * @property {HTMLElement} container a positioned element, which the canvas fills
 * @property {object} host what Go finds as the global cascadelabHost, with hasWebGL added
 * @property {Promise<unknown>} painted settles once the first paint is in the document
 * @property {(loaded: number, total: number) => void} [onProgress]
 * @property {() => void} [onContextLost]
 * @property {() => void} [onExit] called if the Go program ends, as after a panic
 */

/**
 * Downloads and starts the page's Go program. Resolves once its main has run as far as it can.
 * @param {PageOptions} options
 */
export async function runPage({ container, host, painted, onProgress, onContextLost, onExit }) {
  let noteUnderWay = () => {};
  const compiled = compile(manifest.assets.page, (loaded, total) => {
    onProgress?.(loaded, total);
    if (loaded > total / 8) noteUnderWay();
  });
  // A page's first context is slow to make and blocks all else. So it is made during the
  // download, but only after the first paint has reached the screen.
  await Promise.race([compiled, new Promise((resolve) => (noteUnderWay = () => resolve(null)))]);
  await painted.then(afterNextPaint);
  const canvas = inertCanvas();
  const context = /** @type {WebGL2RenderingContext | null} */ (canvas.getContext("webgl2", CONTEXT_ATTRIBUTES));
  const hasWebGL = context !== null;
  const frames = frameGate(canvas, context, container);
  EventTarget.prototype.addEventListener.call(canvas, "webglcontextlost", () => {
    frames.close();
    canvas.remove();
    onContextLost?.();
  });

  const shared = Object.assign(host, { hasWebGL, isCanvasWhole: false }); // Go sets the latter after each frame
  const go = newGo(standInGlobal(frames, shared), dozingTimeout());
  const instance = await WebAssembly.instantiate(await compiled, go.importObject);
  if (hasWebGL && frames.isOpen()) container.prepend(canvas);
  go.run(instance).finally(() => {
    frames.close();
    onExit?.();
  });
  new ResizeObserver(frames.draw).observe(container);
  return { hasWebGL, drawFrame: frames.draw, isWhole: () => shared.isCanvasWhole };
}

/** A page that is out of sight gets no frames, and so does not wait long. */
function afterNextPaint() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(resolve));
    setTimeout(resolve, 300);
  });
}

/**
 * Holds Ebitengine's request for an animation frame until somebody wants one drawn.
 * @param {HTMLCanvasElement} canvas
 * @param {WebGL2RenderingContext | null} context
 * @param {HTMLElement} container
 */
function frameGate(canvas, context, container) {
  /** @type {(() => void) | null} */
  let heldFrame = null;
  let resize = () => {};
  let isOwed = false;
  let isOpen = true;

  /** @type {{width: number, height: number} | undefined} as last measured: Ebitengine asks several times in a frame */
  let size;

  function measure() {
    const toPixels = (/** @type {number} */ length) => Math.max(1, Math.round(length * window.devicePixelRatio));
    return { width: toPixels(container.clientWidth), height: toPixels(container.clientHeight) };
  }

  /** Returns whether a frame was drawn. If Go is not ready for one, it is drawn as soon as Go is. */
  function draw() {
    isOwed = heldFrame === null;
    // The event of a lost context comes late, and a frame drawn before it would end the Go program.
    if (!isOpen || !heldFrame || context?.isContextLost()) return false;
    size = measure();
    const { width, height } = size;
    if (width !== canvas.width || height !== canvas.height) {
      resize(); // draws a frame itself
      return true;
    }
    const frame = heldFrame;
    heldFrame = null;
    frame();
    return true;
  }

  return {
    canvas,
    deviceSize: () => size ?? measure(),
    draw,
    isOpen: () => isOpen,
    close() {
      isOpen = false;
    },
    /** @param {() => void} frame */
    onFrameWanted(frame) {
      heldFrame = frame;
      if (isOwed) queueMicrotask(() => isOwed && draw()); // not now: Go is still inside the last frame
    },
    /** @param {() => void} listener */
    onResizeHandler(listener) {
      resize = listener;
    },
  };
}
