// Browsers allow about sixteen WebGL contexts, and each live figure holds one and its own memory.
// So a figure that the reader has left far behind parks: it reloads as a placeholder, and starts
// again where it stood when it comes back into view.

import { isSandboxed } from "../boot/manifest.js";

/** An off-screen figure parks once this many others have started. */
const NEWER_FIGURES = 6;
/** A figure that cannot hear the others parks after this long off screen. */
const UNHEARD_MS = 20_000;

/**
 * Returns where the figure stood if it parked just before this page loaded.
 * @returns {PlaygroundState | undefined}
 */
export function parkedState() {
  return history.state?.parked;
}

/** The site's frames on a page can hear each other, unless they are sandboxed or storage is blocked. */
function openChannel() {
  try {
    return isSandboxed ? null : new BroadcastChannel("cascadelab-figures");
  } catch {
    return null;
  }
}

/**
 * @param {() => PlaygroundState | null} stateIfIdle null while the figure is asleep or busy
 */
export function createParking(stateIfIdle) {
  const channel = openChannel();
  let isVisible = false;
  let isBroken = false;
  let newerFigures = 0;
  let timer = 0;

  function parkIfDue() {
    if (isVisible || document.hasFocus() || !(isBroken || newerFigures >= NEWER_FIGURES)) return;
    const parked = stateIfIdle();
    if (!parked) return;
    try {
      history.replaceState({ parked }, "");
    } catch {
      // The hash brings back the run and its moment. This only lets the placeholder report them.
    }
    location.reload();
  }

  /** @param {boolean} visible */
  function restartCount(visible) {
    isVisible = visible;
    newerFigures = 0;
    clearTimeout(timer);
    if (!visible && !channel) timer = window.setTimeout(countNewer, UNHEARD_MS, NEWER_FIGURES);
    parkIfDue();
  }

  /** @param {number} count */
  function countNewer(count) {
    newerFigures += count;
    parkIfDue();
  }

  channel?.addEventListener("message", () => countNewer(1));
  // Only a new start can bring back a lost context.
  addEventListener(
    "webglcontextlost",
    () => {
      isBroken = true;
      parkIfDue();
    },
    { capture: true },
  );
  return {
    parkIfDue,
    setVisible: restartCount,
    noteStart() {
      channel?.postMessage("started");
      restartCount(isVisible);
    },
  };
}
