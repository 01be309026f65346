// Passes pointers and the wheel on the network's overlay to Go.

import { closest } from "./controls.js";

/** @import { Engine } from "./engine" */

const PIXELS_A_LINE = 16;

/**
 * @param {HTMLElement} root
 * @param {Engine} engine
 * @param {boolean} embedded
 */
export function listenToSurface(root, engine, embedded) {
  for (const type of /** @type {const} */ ([
    "pointerdown",
    "pointermove",
    "pointerup",
    "pointercancel",
    "pointerout",
  ])) {
    root.addEventListener(type, (event) => {
      const surface = closest(event, "#surface");
      if (!surface || event.button > 0) return;
      if (type === "pointerdown") surface.setPointerCapture(event.pointerId);
      engine.pointer(type, event.pointerId, ...pointIn(surface, event), event.pointerType === "touch");
    });
  }
  root.addEventListener(
    "wheel",
    (event) => {
      const surface = closest(event, "#surface");
      // An embed leaves the plain wheel to its host. A trackpad's pinch arrives with ctrlKey.
      if (!surface || (embedded && !event.ctrlKey)) return;
      const pixels = event.deltaY * (event.deltaMode ? PIXELS_A_LINE : 1) * (event.ctrlKey ? 4 : 1);
      if (engine.wheel(...pointIn(surface, event), pixels)) event.preventDefault();
    },
    { passive: false },
  );
  // One finger scrolls the page; two belong to the network.
  root.addEventListener(
    "touchmove",
    (event) => {
      if (event.targetTouches.length > 1 && event.cancelable && closest(event, "#surface")) event.preventDefault();
    },
    { passive: false },
  );
}

/**
 * @param {HTMLElement} surface
 * @param {MouseEvent} event
 * @returns {[number, number]}
 */
function pointIn(surface, event) {
  const box = surface.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}
