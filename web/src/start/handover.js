// The passage from the first paint to the running playground, with nothing blank and no jump between them.

import { morph } from "../app/morph.js";

/** @import { Engine } from "../app/engine" */
/** @import { Screen } from "../app/screen.js" */
/** @import { FirstPaint } from "./firstpaint.js" */

/** Go takes a longer gap between frames for a stall, and does not make it up. */
const CATCH_UP_STEP_MS = 100;

/** A large network that is playing may never be quite whole, but is near enough after these. */
const DRAWS_TO_BE_WHOLE = 4;

/** A canvas that has lost its context never draws. */
const MOST_RETRIES = 120;

/** @param {string} html */
const isLoading = (html) => html.startsWith('<div id="starting"');

/**
 * Returns the screen that Go calls, and the engine and `draw` for the frame loop.
 * @param {FirstPaint} firstPaint
 * @param {object} page
 * @param {Engine} page.engine
 * @param {EventTarget} page.events
 * @param {Screen} page.screen
 * @param {() => boolean} page.draw returns whether the canvas was drawn
 * @param {() => boolean} page.isWhole whether the last frame drawn has the whole picture
 * @param {boolean} page.hasWebGL
 */
export function handOver(firstPaint, { engine, events, screen, draw, isWhole, hasWebGL }) {
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));
  /** @type {Map<string, string> | null} */
  let held = new Map();
  /** @type {string[]} to the held "app" */
  const patches = [];
  /** How far Go's clock is ahead of the browser's. */
  let skew = 0;
  let isTakingOver = false;
  let draws = 0;
  let retry = 0;
  let retries = 0;
  let clock = 0;

  /** @param {number} now */
  function frame(now) {
    clock = Math.max(clock, now + skew);
    return engine.frame(clock);
  }

  /** @param {boolean} catchesUp */
  function takeOver(catchesUp) {
    if (!held || isTakingOver || isLoading(held.get("app") ?? '<div id="starting"')) return;
    isTakingOver = true; // catching up makes Go show more markup
    const played = firstPaint.end();
    for (; catchesUp && skew < played; skew = Math.min(played, skew + CATCH_UP_STEP_MS)) {
      frame(performance.now());
    }
    const regions = held;
    held = null;
    for (const [region, html] of regions) screen.show(region, html);
    for (const html of patches.splice(0)) screen.patch(html);
    // Whatever the user does now may change the picture under the recorded one.
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, firstPaint.removePicture, { once: true });
    if (!hasWebGL || !document.getElementById("canvas-slot")) firstPaint.removePicture();
  }

  function drawAndCount() {
    const counts = draw() && !held;
    if (draws > DRAWS_TO_BE_WHOLE) return;
    cancelAnimationFrame(retry);
    if (!counts) {
      // A still picture asks for no other frame, so the recorded one would stay over it for good.
      if (retries++ < MOST_RETRIES) retry = requestAnimationFrame(drawAndCount);
      return;
    }
    draws = isWhole() ? Infinity : draws + 1;
    const count = draws;
    if (count > DRAWS_TO_BE_WHOLE) return firstPaint.removePicture();
    // A canvas that asks for no further frame has all that it will get.
    requestAnimationFrame(() => requestAnimationFrame(() => draws === count && firstPaint.removePicture()));
  }

  firstPaint.hold();
  // This tells Go the sizes of the network and the charts, so that its first markup already fits.
  const markup = /** @type {Element} */ (app.cloneNode(true));
  markup.querySelector("#canvas-slot")?.replaceChildren();
  screen.show("app", markup.innerHTML);
  // The film goes on until the run can go on from it.
  const resume = () => takeOver(engine.state().playing);
  events.addEventListener("stage", resume, { once: true });
  events.addEventListener("error", () => takeOver(false));
  engine.whenReady(() => queueMicrotask(resume));
  return {
    engine: { ...engine, frame },
    /** @type {Screen} */
    screen: {
      show(region, html) {
        if (!held) return screen.show(region, html);
        held.set(region, html);
        if (region === "app") patches.length = 0;
        if (region === "app" && isLoading(html)) firstPaint.showTasks((note) => morph(note, html));
        else if (!firstPaint.isPlaying()) takeOver(false);
      },
      patch(html) {
        if (!held) return screen.patch(html);
        patches.push(html);
        if (!firstPaint.isPlaying()) takeOver(false);
      },
    },
    draw: drawAndCount,
  };
}
