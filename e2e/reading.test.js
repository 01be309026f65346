// Workbooks, several files at once, and the card that says what was read.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { chooseFiles, drop, PHONE, press, repoRoot, sees, untilLinkHas, usePlayground } from "./support/index.js";

const playground = usePlayground();
const PAUSED = "#preset=tiny&stage=3&speed=0.25";

test("a workbook opens, and so do two tables together", async (t) => {
  const page = await playground.open(t, PAUSED);
  const workbook = readFileSync(join(repoRoot, "internal/files/netfile/testdata/written/pandas.xlsx"));
  await chooseFiles(page, { "calls.xlsx": workbook });
  await sees(page, "6 people and 7 directed ties");
  await press(page, "Weigh ties by “weight”");
  await untilLinkHas(page, "model", "weighted");

  await chooseFiles(page, {
    "people.csv": "Id,Label\n1,Ann\n2,Bo\n3,Cy\n4,Di\n5,Ed\n6,Flo\n7,Gus\n",
    "calls.csv": "Source,Target\n1,2\n2,3\n",
  });
  await sees(page, "7 people and 2 directed ties");
  await sees(page, "Ann can activate Bo");
  assert.deepEqual(page.problems, []);
});

test("a wide table's card leaves the network in view, and its advice is a button", async (t) => {
  const page = await playground.open(t, PAUSED, PHONE);
  const extras = Array.from({ length: 20 }, (_, i) => `,note${i}`).join("");
  const rows = Array.from({ length: 30 }, (_, i) => `${i},${i + 1}${extras}\n`).join("");
  await drop(page, "wide.csv", `source,target${extras.toUpperCase()}\n${rows}`);
  await sees(page, "31 people and 30 directed ties");
  const card = page.getByRole("region", { name: "What was read" });
  const { height } = await card.boundingBox();
  assert.ok(height < PHONE.viewport.height / 3, `the card is ${height} px high`);
  assert.doesNotMatch(await card.textContent(), /--/);
  await press(page, "Read ties both ways");
  await sees(page, "30 undirected ties");
});
