// Ebitengine keeps a 100 ms ticker running for its audio, which we do not use. Waking Go that often
// costs over 2% of a core, so Go's timers slow down once nothing else has happened for a while.

const WAKES_BEFORE_DOZING = 20;
const DOZE_MS = 2000;

/** Returns the setTimeout for Go's runtime. Any call into Go runs its overdue timers and ends the doze. */
export function dozingTimeout() {
  let wakesInARow = 0;
  let isInTimer = false;
  /** @type {(wake: () => void, delay: number) => number} */
  return (wake, delay) => {
    wakesInARow = isInTimer ? wakesInARow + 1 : 0;
    const fire = () => {
      isInTimer = true;
      wake();
      isInTimer = false;
    };
    return window.setTimeout(fire, wakesInARow > WAKES_BEFORE_DOZING ? Math.max(delay, DOZE_MS) : delay);
  };
}
