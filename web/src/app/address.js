// Keeps the address bar's hash current.

// Browsers limit how often history may change; Safari allows 100 times in 30 seconds.
const SHORTEST_GAP_MS = 350;
const BURST = 12;

/** @returns {(hash: string) => void} */
export function createAddressWriter() {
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
