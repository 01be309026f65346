// Passes clicks, edits and keys on the markup's data- attributes to Go.

import { showRenderedValue } from "./morph.js";

/** @import { Engine } from "./engine" */

/**
 * @param {HTMLElement} root
 * @param {Engine} engine
 */
export function listenToControls(root, engine) {
  root.addEventListener("click", (event) => {
    const control = closest(event, "[data-do]");
    if (control) engine.act(control.dataset.do ?? "", control.dataset.value ?? "");
    const chart = closest(event, "[data-chart]");
    if (chart) engine.act("click-chart", chartPoint(chart, event));
    const sibling = closest(event, "a[data-keeps-theme]");
    const theme = document.documentElement.dataset.theme;
    if (sibling instanceof HTMLAnchorElement) sibling.hash = theme && theme !== "auto" ? `theme=${theme}` : "";
    if (event.target instanceof HTMLDialogElement) event.target.close(); // the backdrop
  });
  for (const type of /** @type {const} */ (["change", "input"])) {
    root.addEventListener(type, (event) => {
      const control = closest(event, `[data-${type}]`);
      if (control) submit(control, control.dataset[type], engine);
    });
  }
  root.addEventListener("close", () => engine.act("dialog", ""), true);
  listenToHover(root, engine);
}

/**
 * Gives Go a control's value. Go's answer is what the control then shows, even if the markup has not changed.
 * @param {HTMLElement} control
 * @param {string | undefined} action
 * @param {Engine} engine
 */
function submit(control, action, engine) {
  engine.act(action ?? "", namedValue(control));
  showRenderedValue(control);
}

/**
 * @param {HTMLElement} root
 * @param {Engine} engine
 */
function listenToHover(root, engine) {
  let hovered = "";
  /** @param {PointerEvent} event */
  const track = (event) => {
    const isLeaving = event.type === "pointerleave";
    const chart = isLeaving ? null : closest(event, "[data-chart]");
    const node = isLeaving ? null : closest(event, "[data-node]");
    const now = chart ? chartPoint(chart, event) : (node?.dataset.node ?? "");
    if (now === hovered) return;
    hovered = now;
    engine.act("hover-chart", chart ? now : "");
    engine.act("hover-node", node ? now : "");
  };
  root.addEventListener("pointermove", track);
  root.addEventListener("pointerleave", track);
}

/**
 * @param {Document} target
 * @param {Engine} engine
 */
export function listenToKeys(target, engine) {
  target.addEventListener("keydown", (event) => {
    if (event.altKey || event.isComposing) return;
    if (event.ctrlKey || event.metaKey) return undoByKey(event, engine);
    const field = closest(event, "[data-enter]");
    if (field && event.key === "Enter") submit(field, field.dataset.enter, engine);
    const ownsKeys =
      event.key === " "
        ? "input, select, textarea, dialog, button, a, summary"
        : "input, select, textarea, dialog, .scroller";
    if (closest(event, ownsKeys)) return;
    if (engine.key(event.key, event.shiftKey, closest(event, "#surface") !== null)) event.preventDefault();
  });
}

/**
 * Text boxes keep their own undo.
 * @param {KeyboardEvent} event
 * @param {Engine} engine
 */
function undoByKey(event, engine) {
  const action = { z: event.shiftKey ? "redo" : "undo", y: event.ctrlKey ? "redo" : "" }[event.key.toLowerCase()];
  if (!action || closest(event, "input:is([type=text], [type=search], [type=number]), textarea, dialog")) return;
  event.preventDefault();
  engine.act(action, "");
}

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function closest(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/**
 * A control's value, as "name=value" when it has a name.
 * @param {HTMLElement} element
 */
function namedValue(element) {
  const control = /** @type {HTMLInputElement} */ (element);
  const value = control.type === "checkbox" ? String(control.checked) : control.value;
  return control.name ? `${control.name}=${value}` : value;
}

/**
 * @param {HTMLElement} chart
 * @param {MouseEvent} event
 */
function chartPoint(chart, event) {
  return `${chart.dataset.chart}=${Math.round(event.clientX - chart.getBoundingClientRect().left)}`;
}
