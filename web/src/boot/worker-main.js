// The script of every worker. Its first message is the compiled Go program, which takes over from there.

import { newGo } from "go:wasm_exec";

self.onmessageerror = () => reportError(new Error("the program did not reach the worker"));

self.onmessage = async ({ data }) => {
  self.onmessage = null;
  try {
    const go = newGo(self, setTimeout);
    await go.run(await WebAssembly.instantiate(/** @type {WebAssembly.Module} */ (data), go.importObject));
    throw new Error("the worker's program ended");
  } catch (error) {
    reportError(error); // unlike a rejected promise, this reaches the page
  }
};
