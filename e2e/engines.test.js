// A short tour in Safari's engine and in Firefox, of what has differed from Chromium.

import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { launchFirefox, launchWebKit } from "./support/engines.js";
import { CHAIN, cliTotals, GAP, publish, until } from "./support/index.js";

for (const [name, launch] of Object.entries({ WebKitGTK: launchWebKit, Firefox: launchFirefox })) {
  describe(name, () => {
    let site;
    let browser;
    before(async () => {
      site = await publish();
      browser = await launch();
    });
    after(async () => {
      await browser?.close();
      site?.close();
    });

    /** Counts the pixels on screen that have exactly this colour. */
    async function pixelsOf(rgb) {
      const count = async ([base64, wanted]) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
        const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
        pen.drawImage(image, 0, 0);
        const { data } = pen.getImageData(0, 0, image.width, image.height);
        return data.filter((_, i) => i % 4 === 0 && wanted.every((level, j) => data[i + j] === level)).length;
      };
      return browser.evaluate(count, [(await browser.screenshot()).toString("base64"), rgb]);
    }

    test("the playground gives the command's totals, and its slider and dialog can be seen", async () => {
      await browser.goto(`${site.url}#preset=tiny&agents=rsb,oracle&stages=10&stage=1&theme=dark`);
      await browser.evaluate(() => cascadelab.seek(10).then(() => {}));
      const { agents } = await browser.evaluate(() => cascadelab.state());
      assert.deepEqual(agents, await cliTotals(10, "--preset=tiny", "--stages=10", "--agents=rsb,oracle"));
      assert.equal(await browser.evaluate(() => document.querySelectorAll("canvas").length), 1);

      await browser.click('[data-value="share"]');
      const style = (selector) => until(() => browser.evaluate(backgroundOf, selector));
      assert.match(await style("dialog"), /^rgb\(23, 27, 34\)/);
      assert.match(await style('input[type="range"]'), /linear-gradient\(rgb\(68, 78, 93\)/);
    });

    test("a file that was opened comes back from its address alone", async () => {
      const hasChain = () => until(() => browser.evaluate(() => document.body.textContent.includes("6 people and 5")));
      await browser.goto(`${site.url}index.html#preset=tiny&stage=1`);
      await browser.evaluate(() => cascadelab.ready.then(() => {}));
      await browser.click('[data-value="open"]');
      await browser.evaluate((text) => {
        document.getElementById("pasted").value = text;
      }, CHAIN);
      await browser.click("[data-open-text]");
      await hasChain();
      const address = await until(() => browser.evaluate(() => location.hash.includes("kept:") && location.href));
      await browser.goto(site.post("Elsewhere"));
      await browser.goto(address);
      await hasChain();
    });

    test("an embed works, worker and all, in a sandbox", async () => {
      const address = `${site.url}embed.html#preset=tiny&stages=10&stage=10&agents=rsb,oracle`;
      await browser.goto(
        site.post(`<script>addEventListener("message", ({ data }) => data.event === "ready" && (window.heard = data))</script>
        <iframe sandbox="allow-scripts" src="${address}" width="680" height="400"></iframe>`),
      );
      const { state } = await until(() => browser.evaluate(() => window.heard ?? null));
      assert.deepEqual(state.agents, await cliTotals(10, "--preset=tiny", "--stages=10", "--agents=rsb,oracle"));
    });

    test("a slider on an attribute ends on its last value, and leaves the host its history", async () => {
      await browser.goto(site.post('<cascade-lab id="figure" preset="tiny" agents="rsb" stage="9"></cascade-lab>'));
      const { agents } = await browser.evaluate(async () => {
        await figure.ready;
        for (let seed = 1; seed <= 120; seed++) {
          figure.setAttribute("seed", seed);
          await new Promise((resolve) => setTimeout(resolve, 16));
        }
        for (let i = 0; i < 90; i++) history.pushState(null, "", `#${i}`); // WebKit throws after 100 in all
        return figure.seek(9);
      });
      assert.deepEqual(agents, await cliTotals(9, "--preset=tiny", "--agents=rsb", "--seed=120"));
    });

    test("a transparent figure of the page's own network shows the page through it, and follows it to dark", async () => {
      await browser.goto(
        site.post(`<cascade-lab id="figure" background="transparent" accent="rgb(200 0 100)" stage="3" k="1">
        <script type="text/csv">${CHAIN}</script></cascade-lab>`),
      );
      await browser.evaluate(async () => {
        await figure.ready;
        figure.style.background = document.body.style.background = "#203040";
      });
      await until(() => browser.evaluateInFrame(() => document.documentElement.dataset.theme === "dark"));
      await browser.evaluate(() => {
        figure.style.background = "linear-gradient(#304020, #304020)"; // a colour that the frame is not told
        figure.style.color = "white";
      });
      const area = await browser.evaluate(() => figure.offsetWidth * figure.offsetHeight);
      await until(async () => (await pixelsOf([0x30, 0x40, 0x20])) > 0.8 * area);
      assert.ok((await pixelsOf([200, 0, 100])) > 300, "the play button has the accent");
      assert.equal((await browser.evaluate(() => figure.state())).stage, 3);
    });

    test("a parked figure comes back where it stood", async () => {
      await browser.goto(site.post(`<cascade-lab id="figure" preset="tiny" stage="2"></cascade-lab>${GAP}`));
      const left = await browser.evaluate(() => figure.seek(7));
      const entries = await browser.evaluate(() => history.length);
      await browser.evaluateInFrame(() => void dispatchEvent(new Event("webglcontextlost")));
      await browser.evaluate(() => {
        focus();
        scrollTo(0, 2500);
        window.isBack = new Promise((resolve) => figure.addEventListener("ready", resolve));
        addEventListener("message", ({ data }) => data.event === "hello" && scrollTo(0, 0));
      });
      assert.deepEqual(await browser.evaluate(() => isBack.then(({ detail }) => detail)), left);
      assert.equal(await browser.evaluate(() => history.length), entries);
    });
  });
}

function backgroundOf(selector) {
  const { backgroundColor, backgroundImage } = getComputedStyle(document.querySelector(selector));
  return `${backgroundColor} ${backgroundImage}`;
}
