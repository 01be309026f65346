// The debugger's flows, by real clicks and keys.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  closeDialog,
  countColors,
  downloaded,
  drop,
  dropChain,
  find,
  hashOf,
  hoverNode,
  press,
  pressNode,
  ready,
  seek,
  sees,
  state,
  untilLinkHas,
  untilStill,
  usePlayground,
} from "./support/index.js";

const playground = usePlayground();

/** Opens the debugger on a stage whose one seed is ada, in a chain that breaks after cy. */
async function playedFromAda(t) {
  const page = await playground.open(t, "#preset=tiny&stage=1");
  await dropChain(page);
  await page.evaluate(() => window.cascadelab.load("graph=local:chain.csv&model=file&k=1&stages=3&tab=play"));
  await press(page, "Close");
  await pressNode(page, "ada");
  await press(page, "Start the cascade");
  await sees(page, "Stage 2: choose 1 person");
  await press(page, "Debug");
  return page;
}

test("why, why not and what if", async (t) => {
  const page = await playedFromAda(t);
  const recorded = await state(page);
  await pressNode(page, "cy");
  await sees(page, "Why cy was reached");
  assert.equal(await page.locator("#why .links li").count(), 2);
  await pressNode(page, "dee");
  await sees(page, "The nearest miss was cy");
  await press(page, "Force live");
  await sees(page, /[56] people instead of 3/);
  await find(page, "ben");
  await press(page, "Block it");
  await sees(page, "1 person instead of 3: 0 gained, 2 lost");
  await press(page, "Undo all");
  await press(page, "Swap it in for seed 1");
  await sees(page, "2 people instead of 3");
  await press(page, "Heat map");
  await sees(page, "Choice or luck?");
  await sees(page, "chance of being reached");
  assert.deepEqual(await state(page), recorded);
  assert.deepEqual(page.problems, []);
});

test("an arc shows its probability over time", async (t) => {
  const page = await playedFromAda(t);
  const [from, to] = [await hoverNode(page, "eve"), await hoverNode(page, "fay")];
  await page.mouse.move((from.x + to.x) / 2, (from.y + to.y) / 2);
  await sees(page.locator(".tooltip"), "p = 0.5");
  await page.mouse.down();
  await page.mouse.up();
  await sees(page, "The tie’s probability over time");
});

test("the tree selects, and the link brings the moment back", async (t) => {
  const page = await playground.open(t, "#stage=60&tab=debug");
  await sees(page, "Lost to overlap");
  const leaf = page.locator("#plot-tree [data-node]").last();
  const node = await leaf.getAttribute("data-node");
  await leaf.click();
  await sees(page, `Why #${node} was reached`);
  await press(page, "Previous hop");
  await page.waitForFunction(() => location.hash.includes("hop="));
  assert.equal(hashOf(page).get("node"), node);
  const shown = () => page.locator("#why, #hops, #summary").allInnerTexts();
  const before = await shown();
  await page.reload();
  await ready(page);
  assert.deepEqual(await shown(), before);
  assert.deepEqual(page.problems, []);
});

test("inside RSB", async (t) => {
  const page = await playground.open(t, "#preset=shock&stage=60");
  await press(page, "Inside RSB");
  await press(page, "2");
  await sees(page, "Chance of being seed 2");
  for (const row of ["With probability q", "Gain r", "Estimate r / q", "Weight"])
    await sees(page.locator("#update"), row);
  await page.locator("#most-influential tbody tr").first().waitFor();
  await untilStill(page);
  assert.doesNotMatch(await page.locator("#candidates").textContent(), /…/);
  assert.deepEqual(page.problems, []);
});

test("two to four agents stand side by side", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stage=9");
  await press(page, "Side by side");
  await press(page, "UCB");
  await press(page, "Oracle");
  await untilLinkHas(page, "side", "rsb,random,ucb,oracle");
  const titles = await page.locator(".pane-title").allTextContents();
  const { agents } = await state(page);
  assert.deepEqual(
    titles.map((title) => Number(title.match(/(\d+) in all/)[1])),
    agents.map(({ total }) => total),
  );
  assert.deepEqual(page.problems, []);
});

test("playing with the ties hidden, by keyboard", async (t) => {
  const page = await playground.open(t, "#preset=tiny&tab=play");
  await page.getByLabel("Hide the ties").press("Space");
  await find(page, "3");
  await find(page, "17");
  await page.getByRole("button", { name: "Start the cascade" }).press("Enter");
  await sees(page, "Stage 2: choose 2 people");
  assert.ok((await state(page)).agents.find(({ name }) => name === "you").total >= 2);
  await hoverNode(page, "#8");
  assert.equal(await page.locator(".tooltip").textContent(), "#8");
  assert.deepEqual(page.problems, []);
});

test("a saved run opens elsewhere, with its network and the user's picks", async (t) => {
  const page = await playedFromAda(t);
  const save = async (from) => {
    await press(from, "Share");
    return String(await downloaded(from, () => press(from, "Save the run")));
  };
  const saved = await save(page);
  const elsewhere = await playground.open(t, "#preset=tiny&stage=1");
  await drop(elsewhere, "newer.json", saved.replace('"version":1', '"version":99'));
  await sees(elsewhere.getByRole("alert"), "saved by a newer cascadelab");
  await drop(elsewhere, "run.json", saved);
  await untilLinkHas(elsewhere, "graph", "local:chain.csv");
  await sees(elsewhere, "1 seed reached");
  assert.deepEqual(await state(elsewhere), await state(page));
  assert.equal(await save(elsewhere), saved);
});

test("logs: our own comes back unchanged, and impossible rows are flagged", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stages=10&stage=10");
  const played = await state(page);
  await press(page, "Share");
  const log = String(await downloaded(page, () => press(page, "Log (CSV)")));
  await closeDialog(page);
  await drop(page, "ours.csv", log);
  await sees(page, "Nothing in it is impossible");
  await seek(page, 10);
  assert.deepEqual(await state(page), played);

  const rows = [
    { node: "ann", step: 0 },
    { node: "bo", step: 1, parent: "ann" },
    { node: "cat", step: 1, parent: "bo" },
  ];
  await drop(page, "theirs.jsonl", rows.map((row) => JSON.stringify(row)).join("\n"));
  await sees(page, "1 impossible row");
  await press(page, "Line 3");
  await sees(page, "Impossible, line 3");
  assert.equal(await page.locator(".gauge").count(), 0, "no coins are claimed");
  assert.deepEqual(page.problems, []);
});

test("the view exports as PNG, a cascade as GIF and a chart as SVG and CSV", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stages=20&stage=20");
  assert.match(String(await downloaded(page, () => press(page, "SVG, Cumulative reward"))), /^<svg [^>]*xmlns/);
  const csv = String(await downloaded(page, () => press(page, "CSV, Cumulative reward")));
  const totals = (await state(page)).agents.map(({ total }) => total);
  assert.equal(csv.trim().split("\n").at(-1).trim(), [20, ...totals].join());
  await press(page, "Share");
  const colors = await countColors(page, await downloaded(page, () => press(page, "Picture (PNG)")));
  assert.ok(colors["#0072b2"] > 100 && colors["#ffffff"] > 100_000);
  const gif = await downloaded(page, () => press(page, "Cascade (GIF)"));
  const frames = await page.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({ type: "image/gif", data: new Uint8Array(bytes) });
      await decoder.tracks.ready;
      await decoder.completed;
      return decoder.tracks.selectedTrack.frameCount;
    },
    [...gif],
  );
  assert.ok(frames > 4, `${frames} frames`);
  assert.deepEqual(page.problems, []);
});
