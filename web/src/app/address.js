// Where the page keeps its link: the settings that follow the "#" of an address.

// Safari allows 100 history calls in 10 seconds, to a page and all its frames together, and then throws.
const SHORTEST_GAP_MS = 350;
const BURST = 12;

/**
 * @typedef {object} Address
 * @property {() => string} read
 * @property {(link: string) => void} write records what the page now shows
 * @property {() => void} keep leaves the present link to the Back button
 * @property {(link: string) => void} open asks the page to show something else
 * @property {(listener: (link: string) => void) => void} onChange hears what is opened, here or in the address bar
 */

/**
 * An embed keeps its link `inMemory`, so that it uses up none of its host's history calls.
 * @param {string} link
 * @param {{inMemory?: boolean}} [options]
 * @returns {Address}
 */
export function createAddress(link, { inMemory = false } = {}) {
  const writeToBar = inMemory ? () => {} : createAddressWriter();
  /** @type {((link: string) => void)[]} */
  const listeners = [];

  /** @param {string} opened */
  function open(opened) {
    link = opened;
    for (const listener of listeners) listener(opened);
  }

  addEventListener("hashchange", () => open(location.hash.slice(1)));
  return {
    read: () => link,
    write(shown) {
      link = shown;
      writeToBar(shown);
    },
    keep() {
      try {
        if (location.hash !== `#${link}`) history.replaceState(null, "", `#${link}`); // its turn may not have come
        history.pushState(null, "");
      } catch {
        // Some sandboxes forbid it.
      }
    },
    open,
    onChange: (listener) => listeners.push(listener),
  };
}

/** @returns {(hash: string) => void} */
function createAddressWriter() {
  let allowance = BURST;
  let lastTime = 0;
  let timer = 0;

  /** @param {string} hash */
  function write(hash) {
    clearTimeout(timer);
    const now = performance.now();
    allowance = Math.min(BURST, allowance + (now - lastTime) / SHORTEST_GAP_MS);
    lastTime = now;
    if (allowance < 1) {
      timer = window.setTimeout(write, SHORTEST_GAP_MS, hash);
      return;
    }
    allowance--;
    try {
      history.replaceState(null, "", `#${hash}`);
    } catch {
      // Some sandboxes forbid it. The run goes on; only the address is behind.
    }
  }

  addEventListener("hashchange", () => clearTimeout(timer));
  return write;
}
