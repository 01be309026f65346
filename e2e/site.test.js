// The folder that `cascadelab site` writes, on hosts that give it no help.

import assert from "node:assert/strict";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cli, cliJSON, liveFrame, publish, ready, scratchDir, usePlayground, wasmRequests } from "./support/index.js";

function writeScratch(name, content) {
  const path = join(scratchDir(), name);
  writeFileSync(path, content);
  return path;
}

const club = writeScratch("Chess Club.txt", "ann bob\nann cy\nann di\nbob cy\ndi ed\ned flo\nflo gus\n");
const lab = usePlayground({ start: () => publish(["--graph", club, "--undirected"]) });

async function openOn(t, site, address = "") {
  t.after(site.close);
  const page = await lab.blank(t);
  await page.goto(site.url + address);
  return page;
}

test("it plays under a sub-path, compressed, asking nothing of anyone else", async (t) => {
  const page = await lab.blank(t);
  const asked = [];
  page.context().on("request", (request) => asked.push(request.url()));
  await page.goto(lab.url);
  await ready(page);
  await page.evaluate(() => cascadelab.seek(100));
  assert.deepEqual(
    asked.filter((url) => !url.startsWith(lab.url)),
    [],
  );
  const [wasm] = wasmRequests(lab.server.requests);
  assert.ok(wasm.bytes <= 3_500_000, `${wasm.bytes} bytes`);
  assert.deepEqual(page.problems, []);
});

test("every page's policy refuses inline scripts", async (t) => {
  const page = await lab.blank(t);
  for (const name of readdirSync(lab.server.dir).filter((file) => file.endsWith(".html"))) {
    await page.goto(lab.url + name);
    const ran = await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
      return window.ran ?? false;
    });
    assert.equal(ran, false, name);
  }
});

test("the network's picture shows while the wasm is still on its way", async (t) => {
  const page = await lab.blank(t);
  await page.route("**/*.wasm.gz", () => {});
  for (const hash of ["#preset=shock&k=3", "#graph=chess-club"]) {
    await page.goto("about:blank");
    await page.goto(lab.url + hash);
    await page.waitForFunction(() => document.querySelector("#app img")?.naturalWidth > 0);
  }
});

test("a writer's network is a preset, read with its flags, even in a sandbox", async (t) => {
  const { agents } = await cliJSON("run", "--graph", club, "--undirected", "--k=2", "--agents=rsb");
  const expected = [{ name: "rsb", total: agents[0].rewards.reduce((a, b) => a + b) }];
  const hash = "#graph=chess-club&k=2&agents=rsb";
  const finish = (frame) => frame.evaluate(() => cascadelab.seek(100).then(() => cascadelab.state().agents));

  const page = await lab.open(t, hash);
  assert.deepEqual(await finish(page), expected);
  assert.equal(await page.locator("option", { hasText: "Chess Club" }).count(), 1);

  await page.goto(lab.server.post(`<iframe sandbox="allow-scripts" src="${lab.url}embed.html${hash}"></iframe>`));
  assert.deepEqual(await finish(await liveFrame(page)), expected);
  assert.deepEqual(page.problems, []);
});

test("it starts on a host that sends Content-Encoding and a policy of its own", async (t) => {
  const headers = (path) => ({
    "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:",
    ...(path.endsWith(".gz") && { "Content-Encoding": "gzip" }),
  });
  const page = await openOn(t, await publish([], { headers }), "#preset=tiny");
  await ready(page);
  await page.evaluate(() => cascadelab.seek(5));
  assert.deepEqual(page.problems, []);
});

test("a page whose files have gone says to reload", async (t) => {
  const site = await publish();
  const assets = join(site.dir, "assets");
  for (const name of readdirSync(assets)) if (name.startsWith("page-")) rmSync(join(assets, name));
  const page = await openOn(t, site);
  await page.getByText(/status 404.*reload the page/).waitFor();
  await page.goto(`${site.url}embed.html`);
  await page.getByRole("button", { name: "Reload" }).waitFor();
});

test("a network that cannot be read stops the command before it writes", async () => {
  const out = join(scratchDir(), "site");
  const { status, stderr } = await cli("site", "--out", out, "--graph", writeScratch("empty.txt", ""));
  assert.notEqual(status, 0);
  assert.match(stderr, /empty\.txt/);
  assert.equal(existsSync(out), false);
});

test("the site carries the licences of what it ships", async () => {
  const notices = await (await fetch(`${lab.url}notices.txt`)).text();
  for (const words of ["MIT License", "The FreeType Project LICENSE", "Bigelow & Holmes", "hajimehoshi/ebiten"]) {
    assert.ok(notices.includes(words), words);
  }
});
