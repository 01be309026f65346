// A user's own files: dropped, picked, pasted or named by a link.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import {
  CHAIN,
  chooseFiles,
  cliTotals,
  downloaded,
  drop,
  find,
  press,
  publicData,
  scratchDir,
  seek,
  sees,
  serveFolder,
  state,
  untilLinkHas,
  usePlayground,
} from "./support/index.js";

const playground = usePlayground();
const PAUSED = "#preset=tiny&stage=3";

test("CollegeMsg, dropped, plays by week", async (t) => {
  const path = publicData(t, "CollegeMsg.txt");
  if (!path) return;
  const page = await playground.open(t, PAUSED);
  const requests = [];
  page.on("request", (request) => requests.push(request));
  await drop(page, "CollegeMsg.txt", readFileSync(path, "utf8"));
  await sees(page, "1,899 people and 20,296 directed ties");
  await page.getByLabel("Window").fill("7d");
  await page.keyboard.press("Enter");
  await untilLinkHas(page, "window", "7d");
  await sees(page, /in 2[89] windows/);
  await page.waitForFunction(() => window.cascadelab.state().stage >= 2);
  await seek(page, 100);
  assert.deepEqual((await state(page)).agents, await cliTotals(100, "--graph", path, "--window", "7d"));
  assert.deepEqual(
    requests.filter((request) => request.method() !== "GET" || !request.url().startsWith(playground.url)),
    [],
  );
  assert.deepEqual(page.problems, []);
});

test("a picked or pasted file opens, and its reading can be corrected", async (t) => {
  const page = await playground.open(t, PAUSED);
  await chooseFiles(page, { "chain.gz": gzipSync(CHAIN) });
  await sees(page, "6 people and 5 directed ties");
  await page.getByLabel("Direction").selectOption("undirected");
  await sees(page, "6 people and 5 undirected ties");

  await press(page, "Open");
  await page.getByLabel("Or paste it").fill("a b x\nb c x\nc d y\nd e y\ne f y\nf g z");
  await press(page, "Open this text");
  await sees(page, "7 people and 6 directed ties");
  await page.getByLabel("Column 3").selectOption("target");
  await sees(page, "9 people and 6 directed ties");
  assert.deepEqual(page.problems, []);
});

test("a malformed file names its line and leaves the run alone", async (t) => {
  const page = await playground.open(t, PAUSED);
  const before = await state(page);
  await drop(page, "bad.gml", "graph [\n node [ id 1 ]\n edge [ source 1 ]\n]\n");
  await sees(page.getByRole("alert"), "bad.gml: line 3");
  assert.deepEqual(await state(page), before);
  assert.equal(new URL(page.url()).hash, PAUSED);
});

test("a link's graph is fetched, or the page says why not", async (t) => {
  const folder = scratchDir();
  for (const name of ["open.csv", "closed.csv"]) writeFileSync(join(folder, name), CHAIN);
  const headers = (path) => (path === "/open.csv" ? { "Access-Control-Allow-Origin": "*" } : {});
  const other = await serveFolder(folder, { headers });
  t.after(other.close);
  const page = await playground.open(t, `#graph=${other.url}open.csv&model=file`);
  await sees(page, "6 people and 5 directed ties");
  await page.evaluate((hash) => location.assign(hash), `#graph=${other.url}closed.csv`);
  await sees(page.getByRole("alert"), "CORS");
  await page.evaluate(() => location.assign("#graph=absent.csv"));
  await sees(page.getByRole("alert"), "404");
});

test("labels stay text in the page, in SVG and in CSV", async (t) => {
  const hostile = "<img src=x onerror=alert(1)>";
  const page = await playground.open(t, PAUSED);
  await drop(page, "names.csv", `source,target\n${hostile},=1+1\n=1+1,名前\n名前,d\nd,e\ne,${hostile}\n`);
  await sees(page, "5 people and 5 directed ties");
  await seek(page, 50);
  await press(page, "Debug");
  await find(page, hostile);
  await sees(page, `Why ${hostile} was reached`);
  assert.equal(await page.locator("#app img").count(), 0);
  await press(page, "Share");
  const log = String(await downloaded(page, () => press(page, "Log (CSV)")));
  assert.match(log, /'=1\+1/);
  assert.doesNotMatch(log, /(^|,)"?=1/m);
  assert.deepEqual(page.problems, []);
});
