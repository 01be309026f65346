// The playground and its figures as single files, from the command and from Share; and the site as a zip.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  binary,
  CHAIN,
  cli,
  cliTotals,
  downloaded,
  dropChain,
  liveFrame,
  press,
  publish,
  ready,
  repoRoot,
  scratchDir,
  scratchFile,
  seek,
  sees,
  serve,
  serveFolder,
  state,
  usePlayground,
} from "./support/index.js";

const lab = usePlayground({ start: () => publish(["--url", "https://example.org/lab"]) });

/** Debian's, which has the notebook's packages. */
const PYTHON = process.env.PYTHON || "/usr/bin/python3";

async function writeHTML(...flags) {
  const path = scratchFile("out.html");
  const { status, stderr } = await cli("html", ...flags, "--out", path);
  assert.equal(status, 0, stderr);
  return path;
}

/** Opens a file from disk. Any request that it makes is refused, and counts among the page's problems. */
async function openFromDisk(t, path) {
  const page = await lab.blank(t, { offline: true });
  const url = pathToFileURL(path).href;
  page.on("request", (request) => {
    if (request.url() !== url && !/^(blob|data):/.test(request.url())) page.problems.push(`asked for ${request.url()}`);
  });
  await page.goto(url);
  return page;
}

const chain = scratchFile("chain.csv", CHAIN);

test("a network's playground works from disk, workers and all, and again after a reload", async (t) => {
  const marked = scratchFile("a <b> $& c.csv", CHAIN.replaceAll("ada", "</script><!--ada"));
  const flags = ["--graph", marked, "--k=2", "--stages=20"];
  const page = await openFromDisk(t, await writeHTML(...flags, "--stage=20"));
  await ready(page);
  assert.deepEqual((await state(page)).agents, await cliTotals(20, ...flags));
  await page.locator("#viewport canvas").waitFor();
  assert.equal(await page.getByRole("link", { name: "Essay" }).count(), 0);

  await seek(page, 7);
  await page.waitForURL(/stage=7/);
  await page.reload();
  await ready(page);
  assert.deepEqual((await state(page)).agents, await cliTotals(7, ...flags));
  assert.deepEqual(page.problems, []);
});

test("a one file is at most 9 MB", async () => {
  const { size } = statSync(await writeHTML(chain, "--k=1"));
  assert.ok(size <= 9_000_000, `${size} bytes`);
});

test("a figure of a log over its network works in a sandboxed srcdoc", async (t) => {
  const log = scratchFile("log.csv");
  const flags = ["--graph", chain, "--k=1", "--stages=5", "--agents=random"];
  await cli("run", ...flags, "--log", log);
  const figure = await writeHTML(log, "--graph", chain, "--k=1", "--stage=5", "--caption=Our <b>log</b>");
  const source = readFileSync(figure, "utf8").replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const post = `<!doctype html><iframe sandbox="allow-scripts" width="680" height="400" srcdoc="${source}"></iframe>`;
  const page = await openFromDisk(t, scratchFile("post.html", post));
  const frame = await liveFrame(page);
  assert.deepEqual((await state(frame)).agents, await cliTotals(5, ...flags));
  await sees(frame, "Our <b>log</b>");
  assert.deepEqual(page.problems, []);
});

test("the manual's cell gives a live figure in an executed notebook", async (t) => {
  const [, source] = readFileSync(join(repoRoot, "docs", "hosting.md"), "utf8").match(/```python\n(.*?)```/s);
  const cell = { cell_type: "code", metadata: {}, execution_count: null, outputs: [], source };
  const notebook = scratchFile(
    "n.ipynb",
    JSON.stringify({ nbformat: 4, nbformat_minor: 4, metadata: {}, cells: [cell] }),
  );
  const env = { ...process.env, HOME: scratchDir(), PATH: dirname(binary()) + delimiter + process.env.PATH };
  // The basic template has the cells alone, without the scripts that the others fetch.
  const convert = ["-m", "nbconvert", "--execute", "--to=html", "--template=basic", "--log-level=ERROR", notebook];
  execFileSync(PYTHON, convert, { env });

  const page = await openFromDisk(t, notebook.replace(".ipynb", ".html"));
  const frame = await liveFrame(page);
  await seek(frame, 30);
  const ties = execFileSync(PYTHON, ["-c", `${source.split("command =")[0]}print(ties)`], { env });
  const expected = await cliTotals(30, "--graph", scratchFile("karate.txt", ties), "--undirected", "--k=2");
  assert.deepEqual((await state(frame)).agents, expected);
  await frame.locator("#viewport canvas").waitFor();
  assert.deepEqual(page.problems, []);
});

test("Share's one file has the network and the moment on screen, and can write a figure in turn", async (t) => {
  const page = await lab.open(t, "#preset=tiny&stage=1");
  await dropChain(page);
  await seek(page, 17);
  const moment = await state(page);

  let from = page;
  for (const button of ["Playground (HTML)", "Figure (HTML)"]) {
    await press(from, "Share");
    const file = await downloaded(from, () => press(from, button));
    assert.deepEqual(from.problems, []);
    await from.close();
    from = await openFromDisk(t, scratchFile("shared.html", file));
    await ready(from);
    assert.deepEqual(await state(from), moment, button);
  }
  await from.locator("#embed").waitFor();
  assert.deepEqual(from.problems, []);
});

test("Share's zip is the site, and the command can write over it", async (t) => {
  const page = await lab.open(t, "#preset=tiny&stage=1");
  await press(page, "Share");
  const archive = scratchFile("site.zip", await downloaded(page, () => press(page, "Site (zip)")));
  await page.close();
  const folder = scratchDir();
  execFileSync(PYTHON, ["-m", "zipfile", "--extract", archive, folder]); // which checks each file's CRC

  const { current } = JSON.parse(readFileSync(join(lab.server.dir, "cascadelab-files.json")));
  for (const name of current.filter((name) => !name.endsWith(".html"))) {
    assert.ok(readFileSync(join(folder, name)).equals(readFileSync(join(lab.server.dir, name))), name);
  }
  assert.doesNotMatch(readFileSync(join(folder, "index.html"), "utf8"), /example\.org/);
  const host = await serveFolder(folder);
  t.after(host.close);
  const reader = await lab.blank(t);
  await reader.goto(`${host.url}#preset=tiny&k=3&stage=9`);
  await ready(reader);
  assert.deepEqual((await state(reader)).agents, await cliTotals(9, "--preset=tiny", "--k=3"));
  assert.deepEqual(reader.problems, []);
  assert.equal((await cli("site", "--out", folder)).status, 0);
});

test("pages have a link preview at the site's address", async () => {
  for (const name of ["index.html", "essay.html"]) {
    const html = readFileSync(join(lab.server.dir, name), "utf8");
    assert.match(html, /<meta property="og:title" content="[^"]+">/);
    const [, path] = html.match(/<meta property="og:image" content="https:\/\/example\.org\/lab\/([^"]+)">/);
    const png = readFileSync(join(lab.server.dir, path));
    assert.deepEqual([png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ["PNG", 1200, 630]);
  }
});

test("serve opens a saved run, and still has its outside agent after a reload", async (t) => {
  const saved = scratchFile("run.json");
  const program = `mine=python3 "${join(repoRoot, "examples", "agents", "agent.py")}"`;
  const flags = ["--preset=tiny", "--stages=10", "--agents=random", "--program", program];
  await cli("run", ...flags, "--save", saved);
  const server = await serve(saved, "--stage=10");
  t.after(server.close);
  const page = await lab.blank(t);
  const expected = new Set(await cliTotals(10, ...flags));
  for (const visit of [() => page.goto(server.url), () => page.reload()]) {
    await visit();
    await ready(page);
    assert.deepEqual(new Set((await state(page)).agents), expected);
    await page.waitForURL(/#./);
  }
  assert.deepEqual(page.problems, []);
});

test("a table of nodes goes into the file too", async (t) => {
  const nodes = scratchFile("people.csv", "id,label\nada,Ada Lovelace\nzed,Zed Alone\n");
  const page = await openFromDisk(t, await writeHTML(chain, "--node-table", nodes, "--k=1", "--stage=1"));
  await sees(page, "Ada Lovelace");
});

test("what a reader's page would refuse stops the command", async () => {
  const saved = scratchFile("run.json");
  await cli("run", "--preset=tiny", "--stages=10", "--agents=rsb", "--save", saved);
  const cut = scratchFile("cut.json", readFileSync(saved).subarray(0, -20));
  for (const [flags, message] of [
    [[scratchFile("empty.txt")], /empty\.txt/],
    [[cut], /cut\.json: .*damaged/],
    [[saved, "--k=1"], /saved run, so --k cannot change it/],
    [[saved, "--stage=11"], /--stage must be a whole number from 1 to 10/],
    [[chain, "--k=1", "--node=nobody"], /node must be a name in this network/],
    [["--nodes=600000"], /500,000 in the browser/],
    [["--url=example.org"], /--url must be the site's address/],
  ]) {
    const out = scratchFile("out.html", "as it was");
    const { status, stderr } = await cli("html", ...flags, "--out", out);
    assert.deepEqual([status, statSync(out).size], [1, "as it was".length], String(flags));
    assert.match(stderr, message);
  }
  assert.match((await cli("html", saved, "--out", saved)).stderr, /would overwrite/);
});
