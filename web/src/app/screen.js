// Puts Go's markup on screen and tells Go how much room its charts and network have.

import { morph } from "./morph.js";

/** @import { Engine } from "./engine" */

/**
 * @param {HTMLElement} root
 * @param {HTMLElement} canvasHolder
 * @param {Engine} engine
 * @returns {(region: string, html: string) => void}
 */
export function createScreen(root, canvasHolder, engine) {
  const sizes = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      if (target.isConnected) engine.resize(target.id, Math.floor(contentRect.width), Math.floor(contentRect.height));
    }
  });
  /** @type {Set<Element>} */
  let observed = new Set();

  function observeSizes() {
    const present = new Set(root.querySelectorAll("[data-size]"));
    for (const element of observed) if (!present.has(element)) sizes.unobserve(element);
    for (const element of present) if (!observed.has(element)) sizes.observe(element);
    observed = present;
  }

  return (region, html) => {
    const target = document.getElementById(region);
    if (!target) return;
    const focused = document.activeElement;
    morph(target, html);
    if (target !== root) return;
    const slot = document.getElementById("canvas-slot");
    if (slot && canvasHolder.parentNode !== slot) slot.append(canvasHolder);
    observeSizes();
    const dialog = root.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
    // A keyboard user whose button has just gone carries on from the panel, not from the top.
    if (focused && !focused.isConnected && document.hasFocus() && !dialog) {
      document.getElementById("panel")?.focus({ preventScroll: true });
    }
  };
}

/**
 * Reports the reader's colour scheme and motion preference, now and on change.
 * @param {Engine} engine
 */
export function watchDisplay(engine) {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const still = matchMedia("(prefers-reduced-motion: reduce)");
  const report = () => engine.display(dark.matches, still.matches);
  dark.addEventListener("change", report);
  still.addEventListener("change", report);
  report();
}
