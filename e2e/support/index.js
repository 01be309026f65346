// All that a browser test needs:
//
//   const playground = usePlayground();
//   test("it plays", async (t) => {
//     const page = await playground.open(t, "#preset=shock", PHONE);
//     assert.deepEqual(page.problems, []);
//   });

import { after, before } from "node:test";
import { launch, newPage, ready } from "./browser.js";
import { serve } from "./cli.js";

export * from "./blog.js";
export * from "./browser.js";
export * from "./cli.js";
export * from "./files.js";
export * from "./playground.js";
export * from "./waiting.js";

/** Gives a test file one server and one browser. Pages close when their test `t` ends. */
export function usePlayground({ flags = [], start = serve } = {}) {
  const playground = {
    /** Opens a blank page, for a test that must prepare it before loading anything. */
    async blank(t, options) {
      const page = await newPage(playground.browser, options);
      t.after(() => page.close());
      return page;
    },
    /** Opens an address relative to the site, and waits until the playground is ready. */
    async open(t, address = "", options = {}) {
      const page = await playground.blank(t, options);
      await page.goto(playground.url + address);
      await ready(page);
      return page;
    },
  };
  before(async () => {
    playground.server = await start();
    playground.url = playground.server.url;
    playground.browser = await launch(flags);
  });
  after(async () => {
    await playground.browser?.close();
    playground.server?.close();
  });
  return playground;
}
