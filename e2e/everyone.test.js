// Screen readers, keyboards, phones, and browsers that cannot draw the network.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  axeFindings,
  BLOG,
  closeDialog,
  DESKTOP,
  dropChain,
  hoverNode,
  PHONE,
  press,
  pressNode,
  ready,
  seek,
  sees,
  state,
  usePlayground,
} from "./support/index.js";

const playground = usePlayground();

for (const [name, options] of Object.entries({ desktop: DESKTOP, "dark phone": { ...PHONE, colorScheme: "dark" } })) {
  test(`no view has a serious axe finding or scrolls sideways: ${name}`, async (t) => {
    const page = await playground.open(t, "#preset=tiny&stages=20&stage=20&node=3&repeats=3", options);
    const check = async () => {
      assert.deepEqual(await axeFindings(page), []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), options.viewport.width);
    };
    await page.getByText("More settings").click();
    for (const tab of ["Results", "Debug", "Inside RSB", "Compare", "Try it"]) {
      await page.getByRole("navigation", { name: "Views" }).getByRole("button", { name: tab }).click();
      if (tab === "Compare") await sees(page, "3 of 3 repeats");
      await check();
    }
    await dropChain(page);
    await check();
    for (const dialog of ["Open", "Share"]) {
      await press(page, dialog);
      await check();
      await closeDialog(page);
    }
  });
}

test("a stage has a text summary, and a chart a table", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stages=10&stage=4", BLOG);
  assert.match(await page.locator("[aria-live=polite]#summary").textContent(), /^Stage 4: RSB’s 2 seeds reached \d+/);
  await page.getByRole("button", { name: "Table, Cumulative reward" }).press("Enter");
  const cells = await page.locator("#plot-reward tbody tr").last().locator("td").allInnerTexts();
  assert.deepEqual(
    cells.map(Number),
    (await state(page)).agents.map(({ total }) => total),
  );
});

test("Tab visits every control with a visible focus, while the run plays", async (t) => {
  const page = await playground.open(t, "#preset=tiny&speed=4&loop");
  const visited = [];
  while (visited.at(-1) !== "Licences") {
    await page.keyboard.press("Tab");
    const { label, outline } = await page.evaluate(() => ({
      label: document.activeElement.ariaLabel ?? (document.activeElement.name || document.activeElement.textContent),
      outline: getComputedStyle(document.activeElement).outlineStyle,
    }));
    assert.equal(outline, "solid", label);
    assert.ok(visited.push(label) < 80, `Tab goes round in circles: ${visited}`);
  }
  for (const label of ["Pause", "Stage", "Zoom in", "Debug", "gamma"]) assert.ok(visited.includes(label), label);
});

test("reduced motion does not start by itself", async (t) => {
  const page = await playground.open(t, "#preset=tiny", { reducedMotion: "reduce" });
  assert.equal((await state(page)).playing, false);
  await press(page, "Play");
  await page.waitForFunction(() => window.cascadelab.state().stage > 1);
});

test("two fingers pinch, and a tap selects", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stage=1&tab=debug", PHONE);
  await pressNode(page, "#0");
  await sees(page, /Why #0 was/);
  const { y } = await hoverNode(page, "#0");
  const device = await page.context().newCDPSession(page);
  const touch = (type, gap) =>
    device.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: gap ? [-1, 1].map((side) => ({ x: 187 + side * gap, y, id: side + 1 })) : [],
    });
  await touch("touchStart", 30);
  for (const gap of [50, 70, 90]) await touch("touchMove", gap);
  await touch("touchEnd");
  await page.locator("#surface.holds-touch").waitFor();
  assert.equal(await page.evaluate(() => visualViewport.scale), 1);
});

test("without WebGL2 it says so, and everything else works", async (t) => {
  const page = await playground.blank(t);
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.goto(`${playground.url}#preset=tiny&speed=16`);
  await ready(page);
  await sees(page, "offers no WebGL2");
  await page.waitForFunction(() => window.cascadelab.state().stage > 3);
  await sees(page.locator("#plot-reward"), "RSB");
  assert.deepEqual(page.problems, []);
});

test("after the context is lost it says so, and loses nothing", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stage=1");
  await dropChain(page);
  await seek(page, 8);
  const before = await state(page);
  await page
    .locator("canvas")
    .evaluate((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await sees(page, "took away this page's graphics");
  assert.deepEqual(await state(page), before);
  await press(page, "Next stage");
  assert.equal((await state(page)).stage, 9);
});

test("a context that is lost just before a frame does not stop the run", async (t) => {
  const page = await playground.blank(t);
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (frame) =>
      request((now) => {
        document.querySelector("canvas")?.getContext("webgl2").getExtension("WEBGL_lose_context")?.loseContext();
        frame(now);
      });
  });
  await page.goto(`${playground.url}#preset=tiny&stage=8`);
  await sees(page, /took away this page's graphics|The simulation has stopped/);
  assert.equal(await page.getByText("The simulation has stopped").count(), 0);
  await press(page, "Next stage");
  assert.equal((await state(page)).stage, 9);
});
