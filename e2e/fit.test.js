// Each panel keeps to its room.

import assert from "node:assert/strict";
import { test } from "node:test";
import { press, ready, sees, untilStill, usePlayground } from "./support/index.js";

const playground = usePlayground();

/** Resolves to the boxes whose content is wider than they are. Only a `.scroller` may be. */
function tooWide(page) {
  return page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    const boxes = document.querySelectorAll("html, dialog, .dialog-body, .card, .tab-body, .race ul");
    return [...boxes].filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.id || box.nodeName);
  });
}

test("nothing scrolls sideways at 320 px", async (t) => {
  const page = await playground.open(t, "#stage=100", { viewport: { width: 320, height: 640 }, hasTouch: true });
  await page.locator("#race li").first().waitFor();
  await untilStill(page);
  assert.deepEqual(await tooWide(page), [], "Results");
  for (const [link, words] of [
    ["stage=20&tab=debug&node=19&heat=true", "Choice or luck?"],
    ["stage=100&tab=beliefs", "This stage’s update"],
    ["stage=5&stages=10&tab=compare&repeats=2&sweep=k", "2 of 2 repeats"],
    ["tab=play", "Most ties"],
  ]) {
    await page.goto(`${playground.url}#${link}`);
    await sees(page, words);
    await ready(page);
    await untilStill(page);
    assert.deepEqual(await tooWide(page), [], link);
  }

  await press(page, "Open");
  assert.deepEqual(await tooWide(page), [], "Open");
  await page.getByLabel("Or paste it").fill("ada ben\nben cy\ncy dee\ndee eve\neve flo\nflo ada");
  await press(page, "Open this text");
  await page.locator("#reading").waitFor();
  assert.deepEqual(await tooWide(page), [], "What was read");
  await press(page, "Share");
  await page.locator("#snippet-element").waitFor();
  assert.deepEqual(await tooWide(page), [], "Share");

  await page.goto(`${playground.url}essay.html`);
  assert.deepEqual(await tooWide(page), [], "the essay");
});

test("a sweep's results start high on the screen, and leave the playback bar as it was", async (t) => {
  const page = await playground.open(t, "#stage=5&stages=10");
  await untilStill(page);
  const bar = await page.locator("#transport").boundingBox();
  await page.goto(`${playground.url}#stage=5&stages=10&tab=compare&repeats=2&sweep=k`);
  await sees(page, "2 of 2 repeats");
  await untilStill(page);
  const { y } = await page.locator("#verdicts").boundingBox();
  assert.ok(y < page.viewportSize().height / 2, `the results start at ${y} px`);
  assert.deepEqual(await page.locator("#transport").boundingBox(), bar);
});

test("a figure's game names the best connected to someone who types, and takes those names", async (t) => {
  const page = await playground.open(t, "embed.html#show=graph,narration,game&controls=none", {
    viewport: { width: 375, height: 640 },
  });
  const box = page.getByLabel("Add by name");
  await box.focus();
  const hint = page.getByText("Most ties:");
  await hint.waitFor();
  await page.keyboard.type(await hint.locator("bdi").nth(1).textContent());
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Remove #60" }).waitFor();
});
