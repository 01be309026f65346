// Other simulators' logs, dropped on the page.

import assert from "node:assert/strict";
import { test } from "node:test";
import { closeDialog, drop, find, hashOf, press, sees, untilLinkHas, usePlayground } from "./support/index.js";

const playground = usePlayground();

// As networkx writes an undirected graph: each tie once, either way round.
const NETWORK = "0 1\n2 0\n1 3\n4 3\n4 5\n2 6\n";

// An SIR run from node 0. Node 2 neighbours the seed, but is infected last.
const ITERATIONS = [
  { 0: 1, 1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0 },
  { 1: 1 },
  { 3: 1, 1: 2 },
  { 4: 1, 2: 1, 0: 2 },
  { 2: 2, 3: 2, 4: 2 },
].map((status, iteration) => ({ iteration, status }));

async function openNetwork(t) {
  const page = await playground.open(t, "#preset=tiny&stages=3&stage=3");
  await drop(page, "network.txt", NETWORK);
  await untilLinkHas(page, "graph", "local:network.txt");
  return page;
}

test("an NDlib run is laid over its network, and steps through its iterations", async (t) => {
  const page = await openNetwork(t);
  await drop(page, "sir.json", JSON.stringify(ITERATIONS));
  await sees(page, "2 impossible rows");
  await press(page, "Read ties both ways");
  await sees(page, "Nothing in it is impossible");
  assert.equal(hashOf(page).get("graph"), "local:network.txt");

  await page.evaluate(() => window.cascadelab.seek(1));
  await press(page, "Debug");
  const reachedSoFar = () => page.locator("#plot-tree g[data-node]:not([opacity])").count();
  for (const [hop, reached] of [
    [2, 3],
    [1, 2],
    [0, 1],
  ]) {
    await press(page, "Previous hop");
    await untilLinkHas(page, "hop", String(hop));
    assert.equal(await reachedSoFar(), reached);
  }
  await find(page, "2");
  await sees(page, "of the log, at step 3");
  assert.deepEqual(page.problems, []);
});

test("a table that could be either changes nothing until the user says which", async (t) => {
  const page = await openNetwork(t);
  const table = "time,source,target\n1,0,1\n2,1,3\n";
  await drop(page, "either.csv", table);
  await sees(page, "A log or a network?");
  await closeDialog(page);
  assert.equal(hashOf(page).get("graph"), "local:network.txt");

  await drop(page, "either.csv", table);
  await press(page, "A log of cascades");
  await sees(page, "Nothing in it is impossible");
  assert.equal(hashOf(page).get("graph"), "local:network.txt");

  await press(page, "Read it another way…");
  await press(page, "Read it as a network instead");
  await untilLinkHas(page, "graph", "local:either.csv");
  assert.deepEqual(page.problems, []);
});
