// <cascade-lab>: an iframe of embed.html that sizes itself and has methods.

import { settingsOf } from "./attributes.js";
import { embedHeights, WIDE_FROM } from "./height.js";
import { NOT_STARTED } from "./protocol.js";
import { Remote } from "./remote.js";

/** @import { Command, Report, Settings } from "./protocol.js" */

const scriptURL = /** @type {HTMLScriptElement | null} */ (document.currentScript)?.src;
if (!scriptURL) throw new Error('cascade-lab.js must be loaded by a plain <script src>, without type="module"');

// Adopted, since the host's security policy may refuse a <style> element. The spacer gives the
// element its height, so the host's own CSS can overrule it and nothing inside the frame can.
const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  :host { display: block; position: relative; width: 100%; overflow: clip; container-type: inline-size; }
  :host([hidden]) { display: none; }
  div { height: var(--narrow); }
  @container (min-width: ${WIDE_FROM}px) { div { height: var(--wide); } }
  iframe { position: absolute; inset: 0; width: 100%; height: 100%; border: 0; }
`);

class CascadeLab extends HTMLElement {
  #shadow = this.attachShadow({ mode: "open" });
  #spacer = document.createElement("div");
  #frame = document.createElement("iframe");
  #remote = new Remote((report) => this.#hear(report));
  #hash = "";
  #state = NOT_STARTED;
  /** @type {(report: Report) => void} */
  #settleReady = () => {};

  /** Resolves once the figure has started, which it does when it is seen or commanded. */
  ready = new Promise((resolve) => {
    this.#settleReady = ({ event, state }) => event === "ready" && resolve(state);
  });

  constructor() {
    super();
    this.#shadow.adoptedStyleSheets = [sheet];
    new MutationObserver(() => this.#followAttributes()).observe(this, { attributes: true });
  }

  connectedCallback() {
    this.#hash = settingsOf(this).toString();
    const address = new URL(`embed.html#${this.#hash}`, scriptURL);
    const loading = this.getAttribute("loading");
    if (loading) address.searchParams.set("loading", loading);
    // A new frame, since pointing an old one elsewhere would add to the reader's history.
    this.#frame = Object.assign(document.createElement("iframe"), { loading: "lazy", src: address.href });
    this.#remote.attach(this.#frame);
    this.#followAttributes();
    this.#shadow.replaceChildren(this.#spacer, this.#frame);
  }

  disconnectedCallback() {
    this.#remote.attach(null);
    this.#frame.remove();
  }

  play() {
    return this.#command({ command: "play" });
  }

  pause() {
    return this.#command({ command: "pause" });
  }

  /** @param {number} stage */
  seek(stage) {
    return this.#command({ command: "seek", stage });
  }

  /** @param {Settings} settings */
  load(settings) {
    return this.#command({ command: "load", settings });
  }

  state() {
    return this.#state;
  }

  /** @param {Omit<Command, "cascadelab">} command */
  #command(command) {
    this.#followAttributes(); // the observer would report a change made just now after this command
    this.#frame.loading = "eager"; // a frame far off screen has not loaded yet
    return this.#remote.send(command);
  }

  #followAttributes() {
    const settings = settingsOf(this);
    const asked = Number.parseFloat(this.getAttribute("height") ?? "");
    for (const [width, height] of Object.entries(embedHeights(settings))) {
      this.#spacer.style.setProperty(`--${width}`, `${asked > 0 ? asked : height}px`);
    }
    this.#frame.title = this.getAttribute("aria-label") || this.title || "A message spreading through a network";
    if (settings.toString() === this.#hash || !this.isConnected) return;
    this.#hash = settings.toString();
    this.#remote.send({ command: "set", settings: this.#hash });
  }

  /** @param {Report} report */
  #hear(report) {
    this.#state = report.state;
    this.#settleReady(report);
    if (!report.event || report.event === "hello") return;
    this.dispatchEvent(new CustomEvent(report.event, { detail: report.error ?? report.state }));
  }
}

// Each pasted snippet brings its own script tag.
if (!customElements.get("cascade-lab")) customElements.define("cascade-lab", CascadeLab);
