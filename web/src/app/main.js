// The playground's entry point: the first paint, then the app.

import { mendLinks } from "../boot/links.js";
import { isOneFile } from "../boot/manifest.js";
import { createPlaygroundPaint } from "../start/playground.js";
import { startingLink } from "./address.js";
import { closest } from "./controls.js";
import { startApp } from "./start.js";

const settings = new URLSearchParams(startingLink());
document.documentElement.setAttribute("data-theme", settings.get("theme") ?? "auto");
const firstPaint = createPlaygroundPaint();
firstPaint.show(settings, true);

const api = startApp({ embedded: false, firstPaint });
api.ready.catch((error) => firstPaint.showFailure(`The playground could not start: ${error.message}`));
replayEarlyClick();
if (isOneFile) mendLinks();
// Leaving would lose a file that the browser has not kept.
addEventListener("beforeunload", (event) => document.querySelector("[data-unkept]") && event.preventDefault());
Object.assign(window, { cascadelab: api });

/** The masthead's buttons can be pressed before anything listens to them. The last one pressed still counts. */
async function replayEarlyClick() {
  /** @type {HTMLElement | null} */
  let pressed = null;
  /** @param {Event} event */
  const note = (event) => (pressed = closest(event, "[data-do]") ?? pressed);
  addEventListener("click", note);
  await firstPaint.held;
  removeEventListener("click", note);
  await firstPaint.ended;
  /** @type {HTMLElement | null} */ (pressed)?.click();
}
