// Where the page keeps its link: the settings that follow the "#" of an address.

import { manifest, openingLink } from "../boot/manifest.js";

// Safari allows 100 history calls in 10 seconds, to a page and all its frames together, and then throws.
const SHORTEST_GAP_MS = 350;
const BURST = 12;
const STAGE_GAP_MS = 1000;

/**
 * @typedef {object} Address
 * @property {() => string} read
 * @property {(link: string, stage?: number) => void} write records what the page now shows, and the stage that it
 *   is playing if the link leaves that out
 * @property {() => void} keep leaves the present link to the Back button
 * @property {(link: string) => void} open asks the page to show something else
 * @property {(listener: (link: string) => void) => void} onChange hears what is opened, here or in the address bar
 */

/** Tells what the page opens by itself from what it opened on an earlier visit, as under another `serve FILE`. */
const OPENING = manifest.opening ? JSON.stringify([manifest.opening, manifest.originals]) : "";

/** Returns the link that the playground starts with. */
export function startingLink() {
  const isOfAnotherOpening = OPENING && history.state && history.state.opening !== OPENING;
  return isOfAnotherOpening ? openingLink("") : resumed(openingLink());
}

/**
 * A playing run's stage is kept in the history rather than the address, so that a copy of the address starts at the
 * beginning and a reload does not.
 * @param {string} link
 */
function resumed(link) {
  return history.state?.stage > 1 ? `${link}&stage=${history.state.stage}&autoplay=true` : link;
}

/**
 * An embed has no `bar`, so that it uses up none of its host's history calls.
 * @param {string} link
 * @param {ReturnType<typeof createAddressBar>} [bar]
 * @returns {Address}
 */
export function createAddress(link, bar) {
  /** @type {((link: string) => void)[]} */
  const listeners = [];

  /** @param {string} opened */
  function open(opened) {
    link = opened;
    for (const listener of listeners) listener(opened);
  }

  addEventListener("hashchange", () => open(resumed(location.hash.slice(1))));
  return {
    read: () => link,
    write(shown, stage = 0) {
      link = shown;
      bar?.write(shown, stage);
    },
    keep: () => bar?.keep(),
    open,
    onChange: (listener) => listeners.push(listener),
  };
}

export function createAddressBar() {
  let left = BURST; // the calls that were allowed after the last one
  let lastTime = 0;
  let timer = 0;
  let due = { hash: "", stage: 0 };
  let written = due;

  const allowance = () => Math.min(BURST, left + (performance.now() - lastTime) / SHORTEST_GAP_MS);

  function flush() {
    clearTimeout(timer);
    timer = 0;
    if (due === written) return;
    [written, left, lastTime] = [due, allowance() - 1, performance.now()];
    unlessForbidden(() => history.replaceState({ stage: due.stage, opening: OPENING }, "", `#${due.hash}`));
  }

  /** @type {(hash: string, stage: number) => void} */
  function write(hash, stage) {
    due = { hash, stage };
    if (hash === written.hash) {
      timer ||= window.setTimeout(flush, STAGE_GAP_MS);
      return;
    }
    clearTimeout(timer);
    if (allowance() < 1) timer = window.setTimeout(flush, (1 - allowance()) * SHORTEST_GAP_MS);
    else flush();
  }

  addEventListener("hashchange", () => {
    due = written = { hash: "", stage: 0 }; // they were of another entry
    flush();
  });
  return {
    write,
    keep() {
      flush();
      unlessForbidden(() => history.pushState(null, ""));
    },
  };
}

/** @param {() => void} call */
function unlessForbidden(call) {
  try {
    call();
  } catch {
    // Some sandboxes forbid history calls. The run goes on; only the address is behind.
  }
}
