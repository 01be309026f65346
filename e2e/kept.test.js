// What the user brings comes back after a reload, Back and Forward, and can be undone or forgotten.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  axeFindings,
  CHAIN,
  cli,
  closeDialog,
  drop,
  dropChain,
  find,
  hashOf,
  PHONE,
  picksIn,
  press,
  pressNode,
  ready,
  repoRoot,
  scratchFile,
  sees,
  serve,
  slide,
  state,
  untilLinkHas,
  untilStill,
  usePlayground,
} from "./support/index.js";

const playground = usePlayground();
const PAUSED = "#preset=tiny&stage=3";
const LOG = "node,step,parent\nada,0,\nben,1,ada\neve,2,ben\n";

/** Resolves to the page's address, totals and words, once they have come to rest. */
async function onScreen(page) {
  await ready(page);
  await page.waitForFunction(() => window.cascadelab.state().agents.every(({ total }) => total !== null));
  await untilStill(page);
  return { hash: new URL(page.url()).hash, state: await state(page), text: await page.locator("#panel").textContent() };
}

async function survivesReload(page) {
  const before = await onScreen(page);
  await page.reload();
  assert.deepEqual(await onScreen(page), before);
  assert.deepEqual(page.problems, []);
}

/** The words fold away after a while, so they need not still be in sight. */
const offersToUndo = (page, words) => page.locator("#undo").getByText(words).waitFor({ state: "attached" });

async function goToStage(page, stage) {
  await page.locator("#surface").press("Home");
  for (let at = 1; at < stage; at++) await press(page, "Next stage");
  await untilLinkHas(page, "stage", String(stage));
}

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.locator("#surface").press("Control+V");
}

test("a corrected file and a log over it survive a reload, Back and Forward", async (t) => {
  const page = await playground.open(t, PAUSED);
  const preset = await onScreen(page);
  await dropChain(page);
  await press(page, "Turn round");
  await sees(page, "ben can activate ada");
  await goToStage(page, 4);
  await survivesReload(page);
  await sees(page, "ben can activate ada");
  const network = await onScreen(page);

  await drop(page, "log.csv", LOG);
  await press(page, "Line 4");
  await untilLinkHas(page, "node", "eve");
  await survivesReload(page);
  await sees(page, "Impossible, line 4");
  const log = await onScreen(page);

  for (const [move, expected] of [
    ["goBack", network],
    ["goBack", preset],
    ["goForward", network],
    ["goForward", log],
  ]) {
    await page[move]();
    await sees(page, expected === log ? "Impossible, line 4" : `Stage ${expected.state.stage}:`);
    assert.deepEqual(await onScreen(page), expected);
  }
});

test("a reload while the run plays goes on from its stage", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stages=2000&agents=rsb&stage=1000&speed=0.1");
  await press(page, "Play");
  await untilLinkHas(page, "stage", null);
  await page.reload();
  await ready(page);
  const { stage, playing } = await state(page);
  assert.ok(playing && stage >= 1000, `at stage ${stage}, playing: ${playing}`);
});

test("an outside agent's what-if survives a reload", async (t) => {
  const page = await playground.open(t, PAUSED);
  await drop(page, "run.json", readFileSync(join(repoRoot, "internal/files/savefile/testdata/run-v2.json")));
  await offersToUndo(page, "Opened run.json.");
  await goToStage(page, 2);
  await press(page, "Debug");
  await find(page, "cy");
  await press(page, "Block it");
  await untilLinkHas(page, "block", "cy");
  await survivesReload(page);
  await sees(page, "mine’s 1 seed reached 2 people, and would reach 1");
});

test("a pasted table opens, survives a reload and can be undone, and a pasted name only waits", async (t) => {
  const page = await playground.open(t, PAUSED);
  await paste(page, "Ann Smith");
  assert.equal(await page.getByLabel("Or paste it").inputValue(), "Ann Smith");
  await closeDialog(page);
  assert.equal(new URL(page.url()).hash, PAUSED);

  await paste(page, CHAIN);
  await offersToUndo(page, "Opened pasted text.");
  await goToStage(page, 2);
  await page.keyboard.press("Control+Z");
  await untilLinkHas(page, "preset", "tiny");
  await press(page, "Redo");
  await untilLinkHas(page, "graph", "local:pasted text");
  await survivesReload(page);
});

test("on a phone, a game's picks survive a reload, and starting over can be undone", async (t) => {
  const page = await playground.open(t, "#preset=tiny&agents=rsb&tab=play&turns=1:2", PHONE);
  await pressNode(page, "#0");
  await untilLinkHas(page, "picked", "0");
  await survivesReload(page);
  await press(page, "Start over");
  await offersToUndo(page, "Your game of 1 round was cleared.");
  await press(page, "Undo");
  await sees(page, "Round 2 of 10");
  assert.deepEqual(await picksIn(page), ["#0"]);
});

test("serve keeps the reading card, the stage, a what-if and γ through a reload, and keeps the file out of a zip", async (t) => {
  const server = await serve(scratchFile("chain.csv", CHAIN), "--k=1", "--stages=9", "--gamma=0.4", "--stage=2");
  t.after(server.close);
  const page = await playground.blank(t);
  await page.goto(server.url);
  await sees(page, "6 people and 5 directed ties");
  await page.getByLabel("Exploration, γ", { exact: true }).fill("0.2"); // the default, which an address leaves out
  await page.keyboard.press("Enter");
  await untilLinkHas(page, "gamma", null);
  await slide(page.getByRole("slider", { name: "Stage" }), 7);
  await press(page, "Debug");
  await find(page, "cy");
  await press(page, "Block it");
  await untilLinkHas(page, "block", "cy");
  await survivesReload(page);
  assert.equal(hashOf(page).get("stage"), "7");
  await sees(page, "6 people and 5 directed ties");

  const ledger = await (await fetch(`${server.url}cascadelab-files.json`)).json();
  assert.deepEqual(
    ledger.current.filter((name) => name.includes("original")),
    [],
  );
});

test("serve keeps a saved run's view through a reload", async (t) => {
  const saved = scratchFile("run.json");
  await cli("run", "--preset=tiny", "--stages=9", "--agents=rsb", "--save", saved);
  const server = await serve(saved, "--stage=9");
  t.after(server.close);
  const page = await playground.blank(t);
  await page.goto(server.url);
  await ready(page);
  await page.getByLabel("Exploration, γ", { exact: true }).fill("0.7");
  await page.keyboard.press("Enter");
  await untilLinkHas(page, "gamma", "0.7");
  await goToStage(page, 3);
  await survivesReload(page);
});

test("a reload opens the file that is served now, not the one before", async (t) => {
  const first = await serve(scratchFile("first.csv", CHAIN), "--k=1", "--stage=2");
  t.after(first.close);
  const page = await playground.blank(t);
  await page.goto(first.url);
  await untilLinkHas(page, "graph", "local:first.csv");
  await first.close();
  const second = await serve(scratchFile("second.txt", "a b\nb c\n"), "--k=1", "--addr", new URL(first.url).host);
  t.after(second.close);
  await page.reload();
  await sees(page, "3 people and 2 directed ties");
});

test("undo brings back a file that has since been changed on disk", async (t) => {
  const page = await playground.open(t, PAUSED);
  const path = scratchFile("net.csv");
  for (const [content, summary] of [
    [CHAIN, "6 people and 5"],
    [`${CHAIN}fay,gus,1\n`, "7 people and 6"],
  ]) {
    writeFileSync(path, content);
    await press(page, "Open");
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Choose a file").click()]);
    await chooser.setFiles(path);
    await sees(page, summary);
  }
  await press(page, "Undo");
  await sees(page, "6 people and 5");
});

test("a store of version 1 opens, and its file can be forgotten", async (t) => {
  const fixture = JSON.parse(readFileSync(join(repoRoot, "internal/page/store/testdata/store-v1.json"), "utf8"));
  const page = await playground.open(t, PAUSED);
  await page.evaluate(async ({ database, version, files }) => {
    const request = indexedDB.open(database, version);
    request.onupgradeneeded = () => {
      const [records, pieces] = ["records", "files"].map((name) => request.result.createObjectStore(name));
      for (const file of files) {
        records.put(file.record, file.address);
        for (const [i, text] of file.pieces.entries())
          pieces.put(new TextEncoder().encode(text).buffer, [file.address, i]);
      }
    };
    await new Promise((resolve, reject) => Object.assign(request, { onsuccess: resolve, onerror: reject }));
  }, fixture);
  await press(page, "Open");
  await sees(page, "Recent");
  assert.deepEqual(await axeFindings(page), []);
  await press(page, "chain.csv");
  await sees(page, "ben can activate ada");
  assert.equal((await onScreen(page)).state.stage, 5);

  await press(page, "Open");
  await press(page, "Forget: chain.csv");
  await page.locator("[data-unkept]").waitFor();
  const warned = page.waitForEvent("dialog").then((dialog) => dialog.accept());
  await Promise.all([page.reload(), warned]);
  await sees(page.getByRole("alert"), "this browser has not kept");
});

test("a browser that refuses storage says so beforehand, and opens files all the same", async (t) => {
  const page = await playground.blank(t);
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  });
  await page.goto(playground.url + PAUSED);
  await ready(page);
  await press(page, "Open");
  await sees(page, "a reload will close any file that you open");
  await closeDialog(page);
  await dropChain(page);
  await sees(page.getByRole("alert"), "a reload would close it");
});

test("a browser whose storage is full says so", async (t) => {
  const page = await playground.open(t, PAUSED);
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(playground.url).origin, quotaSize: 50_000 });
  // The browser compresses what it stores, so the padding must not repeat.
  const padding = createHash("shake256", { outputLength: 200_000 }).update("").digest("hex");
  await drop(page, "padded.txt", `${padding.replace(/.{100}/g, "# $&\n")}ada ben\nben cy\n`);
  await sees(page.getByRole("alert"), "storage is full");
});

test("neither a visit nor an embed with a file stores anything", async (t) => {
  const page = await playground.open(t, PAUSED);
  await page.evaluate(async (network) => {
    const script = Object.assign(document.createElement("script"), { src: "cascade-lab.js" });
    await new Promise((resolve) => document.head.append(Object.assign(script, { onload: resolve })));
    const figure = Object.assign(document.createElement("cascade-lab"), { network });
    figure.setAttribute("k", "1");
    document.body.prepend(figure);
    await figure.ready;
  }, CHAIN);
  assert.deepEqual(await page.evaluate(() => indexedDB.databases()), []);
});
