// The frame loop. It asks the browser for frames only while something moves and can be seen.

/** @import { Engine } from "./engine" */

/**
 * @param {HTMLElement} root
 * @param {Engine} engine
 * @param {() => void} draw
 * @returns {() => void} asks for a frame
 */
export function createFrameLoop(root, engine, draw) {
  let isVisible = true;
  let isWaiting = false;

  /** @param {number} now */
  function frame(now) {
    isWaiting = false;
    const next = engine.frame(now);
    if (next.draw) draw();
    if (next.again) wake();
  }

  function wake() {
    if (isWaiting || !isVisible) return;
    isWaiting = true;
    requestAnimationFrame(frame);
  }

  new IntersectionObserver((entries) => {
    isVisible = entries.at(-1)?.isIntersecting ?? true;
    wake();
  }).observe(root);
  return wake;
}
