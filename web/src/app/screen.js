// Puts Go's markup on screen and tells Go how much room its charts and network have.

import { embedHeights } from "../embed/height.js";
import { morph, morphById } from "./morph.js";

/** @import { Engine } from "./engine" */

/**
 * @typedef {object} Screen
 * @property {(region: string, html: string) => void} show replaces the content of the element with that id
 * @property {(html: string) => void} patch replaces elements by those that have their ids
 */

/**
 * @param {HTMLElement} root
 * @param {HTMLElement} canvasHolder
 * @param {Engine} engine
 * @returns {Screen}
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

  const sight = new IntersectionObserver((entries) => {
    const { target, isIntersecting } = entries[entries.length - 1];
    if (target.isConnected) engine.act("below-in-sight", String(isIntersecting));
  });
  /** @type {Element | null} */
  let below = null;

  function observeSight() {
    if (below?.isConnected) return;
    sight.disconnect();
    below = document.getElementById("more");
    if (below) sight.observe(below);
  }

  const updateShare = createShareUpdater(engine);

  /** @param {() => void} change */
  function update(change) {
    const focused = document.activeElement;
    change();
    const slot = document.getElementById("canvas-slot");
    if (slot && canvasHolder.parentNode !== slot) slot.append(canvasHolder);
    observeSizes();
    observeSight();
    updateShare();
    const dialog = root.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
    // A keyboard user whose button has just gone carries on from the panel, not from the top.
    if (focused && !focused.isConnected && document.hasFocus() && !dialog) {
      document.getElementById("panel")?.focus({ preventScroll: true });
    }
  }

  return {
    show(region, html) {
      const target = document.getElementById(region);
      if (target === root) update(() => morph(root, html));
      else if (target) morph(target, html);
    },
    patch: (html) => update(() => morphById(html)),
  };
}

/**
 * Tells the Share dialog how tall its figure is, and points its preview at that figure.
 * @param {Engine} engine
 */
function createShareUpdater(engine) {
  /** @type {WeakMap<Element, string | undefined>} */
  const seen = new WeakMap();
  /** @param {string} id */
  function changed(id) {
    const element = document.getElementById(id);
    if (!element || seen.get(element) === element.dataset.figure) return null;
    seen.set(element, element.dataset.figure);
    return element;
  }

  return () => {
    const dialog = changed("share");
    if (dialog) {
      const { narrow, wide } = embedHeights(new URLSearchParams(dialog.dataset.figure));
      queueMicrotask(() => engine.act("share", `heights=${narrow},${wide}`)); // Go is still inside this call
    }
    // Setting its src would add each change to the history.
    const preview = /** @type {HTMLIFrameElement | null} */ (changed("preview"));
    preview?.contentWindow?.location.replace(preview.dataset.figure ?? "");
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
