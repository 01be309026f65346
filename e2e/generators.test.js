// Share's own snippets, through real site generators, by the recipes in docs/embedding.md.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import {
  DESKTOP,
  downloaded,
  findProgram,
  frameOf,
  hashOf,
  hoverNode,
  liveFrame,
  nameAt,
  PHONE,
  press,
  publish,
  repoRoot,
  scratchDir,
  sees,
  serveFolder,
  state,
  untilStill,
  usePlayground,
} from "./support/index.js";

const lab = usePlayground({ start: publish });

const CAPTION = 'Who is "found" first? *Not* <b> or {{< this >}}';

const HUGO = {
  "config.toml": 'baseURL = "/"\ndisableKinds = ["taxonomy", "term", "home", "section"]\n',
  "layouts/_default/single.html": `<!doctype html><html lang="en"><meta charset="utf-8"><title>A post</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <style>body { max-width: 680px; margin: auto; padding: 0 16px }</style>{{ .Content }}`,
};
const RAW_HTML = "[markup.goldmark.renderer]\nunsafe = true\n";

/** Returns a host for a site that is yet to be built: {url, build(files, command…)}, which serves "out". */
async function newBlog(t) {
  const dir = scratchDir();
  const server = await serveFolder(join(dir, "out"), { host: "localhost" });
  t.after(server.close);
  return {
    dir,
    url: server.url,
    build(files, program, ...args) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(dir, name)), { recursive: true });
        writeFileSync(join(dir, name), content);
      }
      execFileSync(findProgram(program), args, { cwd: dir, stdio: ["ignore", "ignore", "inherit"] });
    },
  };
}

const post = (body) => `---\ntitle: A post\n---\nBefore.\n\n${body}\n\nAfter.\n`;
const snippet = (page, name) => page.getByLabel(name, { exact: true }).inputValue();

async function isCutOff(frame) {
  await untilStill(frame);
  return frame.locator("#panel").evaluate((panel) => panel.scrollHeight > panel.clientHeight);
}

async function enter(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

test("through hugo --minify, a figure is the playground's moment, on a desktop and on a phone", async (t) => {
  const blog = await newBlog(t);
  const page = await lab.open(t, "#preset=tiny&agents=rsb,ucb&agent=ucb&tab=debug&stage=17&node=3&block=5&heat=true");
  await press(page, "Zoom in");
  await sees(page, "Choice or luck?");
  await page.waitForFunction(() => location.hash.includes("camera="));
  const link = hashOf(page);
  const moment = await state(page);
  const why = await page.locator("#why").textContent();
  const point = await hoverNode(page, "#3");
  const picture = await page.locator("canvas").boundingBox();
  const place = [point.x - picture.x - picture.width / 2, point.y - picture.y - picture.height / 2];

  await press(page, "Share");
  await sees(page, "Readers cannot reach");
  await enter(page, "Public address", `${blog.url}lab`);
  await enter(page, "Caption", CAPTION);
  await page.getByRole("checkbox", { name: "Step" }).check();
  const [element, iframe] = [await snippet(page, "Element"), await snippet(page, "Iframe")];
  assert.deepEqual(page.problems, []);
  await page.close();

  cpSync(lab.server.dir, join(blog.dir, "static", "lab"), { recursive: true });
  const posts = { "content/element.md": post(element), "content/iframe.md": post(iframe) };
  blog.build({ ...HUGO, ...posts, "config.toml": HUGO["config.toml"] + RAW_HTML }, "hugo", "--minify", "-d", "out");

  for (const [name, device] of [
    ["element", DESKTOP],
    ["element", PHONE],
    ["iframe", DESKTOP],
    ["iframe", PHONE],
  ]) {
    const reader = await lab.blank(t, device);
    await reader.goto(`${blog.url}${name}/`);
    const frame = await liveFrame(reader);
    assert.deepEqual(await state(frame), moment);
    for (const text of ["Choice or luck?", "with your edits", CAPTION]) await sees(frame, text);
    assert.equal(await frame.locator("#why").textContent(), why);
    for (const button of ["Play", "Next stage"]) await frame.getByRole("button", { name: button }).waitFor();
    const onward = await frame.getByRole("link", { name: "Open in the playground" }).getAttribute("href");
    const kept = new URLSearchParams(onward.split("#")[1]);
    for (const [key, value] of link) assert.equal(kept.get(key), value, key);

    await untilStill(frame);
    const { x, y, width, height } = await frame.locator("canvas").boundingBox();
    assert.ok(Math.min(width, height) >= 240, `the picture is ${width} × ${height}`);
    const scale = Math.min(width / picture.width, height / picture.height); // it holds all that was in view
    const found = await nameAt(frame, x + width / 2 + place[0] * scale, y + height / 2 + place[1] * scale);
    assert.equal(found, "#3", `where the playground has #3, the figure has ${found}`);
    assert.ok(await reader.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.deepEqual(reader.problems, []);
    await reader.close();
  }

  const reader = await lab.blank(t, { javaScriptEnabled: false });
  await reader.goto(`${blog.url}element/`);
  await sees(reader, CAPTION);
  assert.match(await reader.getByRole("link").getAttribute("href"), /\/lab\/#.*stage=17/);
  await reader.goto(`${blog.url}iframe/`);
  await sees(reader, `RSB ${moment.agents[0].total}, UCB ${moment.agents[1].total}`);
});

test("through a Hugo shortcode, panes stay large, the chart whole, and a still figure still", async (t) => {
  const blog = await newBlog(t);
  const page = await lab.open(t, "#preset=tiny&agents=rsb,ucb&side=rsb,ucb&stage=9");
  await press(page, "Share");
  await page.getByRole("checkbox", { name: "At this moment" }).uncheck();
  const element = await snippet(page, "Element");
  await page.close();
  const content = post(`{{< html >}}\n${element}\n{{< /html >}}`);
  const files = { ...HUGO, "layouts/shortcodes/html.html": "{{ .Inner }}", "content/post.md": content };
  blog.build(files, "hugo", "--minify", "-d", "out");

  for (const [device, columns, rows] of [
    [DESKTOP, 2, 1],
    [PHONE, 1, 2],
  ]) {
    const reader = await lab.blank(t, device);
    await reader.goto(`${blog.url}post/`);
    await (await frameOf(reader)).getByRole("button", { name: /^Play \(/ }).waitFor();
    await reader.locator("cascade-lab").evaluate((figure) => figure.seek(9));
    const frame = await liveFrame(reader);
    const { width, height } = await frame.locator("canvas").boundingBox();
    assert.ok(Math.min(width / columns, height / rows) >= 260, `${width} × ${height}`);
    assert.equal(await isCutOff(frame), false);
    await reader.close();
  }
});

test("every setting passes through Hugo's minifier and the element", async (t) => {
  const reference = readFileSync(join(repoRoot, "docs", "settings.md"), "utf8");
  const names = [...reference.matchAll(/^\| `([^`:]+)`/gm)].map(([, name]) => name);
  assert.ok(names.length > 40);
  const attribute = (name) => `${["controls", "autoplay", "loop"].includes(name) ? "data-" : ""}${name}="false"`;
  const blog = await newBlog(t);
  const element = `<div><script src="${lab.url}cascade-lab.js"></script>
    <cascade-lab loading="click" ${names.map(attribute).join(" ")}></cascade-lab></div>`;
  const files = { ...HUGO, "config.toml": HUGO["config.toml"] + RAW_HTML, "content/post.md": post(element) };
  blog.build(files, "hugo", "--minify", "-d", "out");
  const reader = await lab.blank(t);
  await reader.goto(`${blog.url}post/`);
  const passed = new URLSearchParams((await reader.locator("iframe").getAttribute("src")).split("#")[1]);
  assert.deepEqual(
    names.filter((name) => passed.get(name) !== "false"),
    [],
  );
});

test("MkDocs takes the element, and the one file beside a page", async (t) => {
  const blog = await newBlog(t);
  const page = await lab.open(t, "#preset=tiny&agents=rsb,ucb&stage=9");
  const moment = await state(page);
  await press(page, "Share");
  const file = await downloaded(page, () => press(page, "Figure (HTML)"));
  const files = {
    "mkdocs.yml": "site_name: Notes\ntheme: {name: mkdocs, highlightjs: false}\n",
    "docs/element.md": post(await snippet(page, "Element")),
    "docs/file/index.md": post(await snippet(page, "For the file")),
    "docs/file/cascadelab-figure.html": file,
  };
  await page.close();
  blog.build(files, "mkdocs", "build", "--quiet", "-d", "out");
  for (const name of ["element", "file"]) {
    const reader = await lab.blank(t, PHONE);
    await reader.route(
      (url) => url.protocol === "https:",
      (route) => route.abort(),
    ); // the theme's own fonts
    await reader.goto(`${blog.url}${name}/`);
    await reader.locator("iframe").scrollIntoViewIfNeeded();
    const frame = await liveFrame(reader);
    assert.deepEqual(await state(frame), moment);
    assert.equal(await isCutOff(frame), false);
    await reader.close();
  }
});
