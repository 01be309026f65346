// Instruments for benchmarks of the page.

/** Runs before a page's own scripts, and keeps its WebAssembly memory within reach. */
export function exposeWasmMemory() {
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...args) => {
    const instance = await instantiate(...args);
    window.wasmMemory = instance.exports.mem;
    return instance;
  };
}

/** Resolves to the megabytes that the page's Go program and its scripts hold, after a collection. */
export async function heldMegabytes(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  return (usedSize + (await page.evaluate(() => window.wasmMemory.buffer.byteLength))) / 1e6;
}

/** Resolves to the milliseconds of CPU in the longest task of the page's main thread while `work` runs. */
export async function longestTask(page, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["toplevel", "__metadata"] });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const mainThreads = traceEvents.filter(({ args }) => args?.name === "CrRendererMain");
  const isOnMain = (event) => mainThreads.some(({ pid, tid }) => pid === event.pid && tid === event.tid);
  return (
    traceEvents.filter((event) => event.tdur && isOnMain(event)).reduce((most, { tdur }) => Math.max(most, tdur), 0) /
    1000
  );
}
