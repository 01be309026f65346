// The frame loop. It asks the browser for frames only while something moves and can be seen.

/** @import { Engine } from "./engine" */

// What a frame may ask for: that the canvas is drawn, and another frame.
const DRAW = 1;
const AGAIN = 2;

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
    if (next & DRAW) draw();
    if (next & AGAIN) wake();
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
