// A figure at home in its post: the host's colours and font, a caption, notes, and the host's own network.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  axeFindings,
  CHAIN,
  cli,
  cliTotals,
  countColors,
  frameOf,
  GAP,
  liveFrame,
  PHONE,
  publish,
  scratchDir,
  sees,
  untilStill,
  usePlayground,
} from "./support/index.js";

const lab = usePlayground({ start: publish });

async function read(t, body, options) {
  const page = await lab.blank(t, options);
  await page.goto(lab.server.post(body));
  return page;
}

const styleOf = (frame, selector, property) =>
  frame.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property);
const untilTheme = (frame, theme) => frame.locator(`html[data-theme="${theme}"]`).waitFor({ state: "attached" });

test("a figure follows its page's light or dark, not the system's, and keeps its place", async (t) => {
  const page = await read(
    t,
    `<style>.night { background: oklch(20% 0.02 250) }</style>
    <cascade-lab id="figure" preset="tiny" stage="2"></cascade-lab>`,
    { colorScheme: "dark" },
  );
  const frame = await liveFrame(page);
  await untilTheme(frame, "light");
  const place = await page.evaluate(() => figure.seek(9));
  await page.evaluate(() => document.documentElement.classList.add("night"));
  await untilTheme(frame, "dark");
  assert.equal(await styleOf(frame, "#embed", "backgroundColor"), "rgb(23, 27, 34)");
  await page.evaluate(() => document.documentElement.classList.remove("night"));
  await untilTheme(frame, "light");
  await page.addStyleTag({ content: ":root { color-scheme: dark }" });
  await untilTheme(frame, "dark");
  await page.evaluate(() => figure.setAttribute("theme", "light"));
  await untilTheme(frame, "light");
  assert.deepEqual(await page.evaluate(() => figure.pause()), place);
  assert.deepEqual(page.problems, []);
});

test("font, colours and border may be the host's own CSS values, and the page shows through", async (t) => {
  const page = await read(
    t,
    `<style>body { --brand: #c80064; background: linear-gradient(#fdf6e3, #fdf6e3); color: #432; font-family: "Liberation Serif" }</style>
    <cascade-lab preset="tiny" stage="5" font="inherit" color="inherit" accent="var(--brand)" background="transparent"
      border="2px dashed var(--brand)" radius="0"></cascade-lab>`,
  );
  const frame = await liveFrame(page);
  assert.match(await styleOf(frame, "#embed", "fontFamily"), /^"Liberation Serif"/);
  assert.equal(await styleOf(frame, "#embed", "color"), "rgb(68, 51, 34)");
  assert.equal(await styleOf(frame, "#embed", "border"), "2px dashed rgb(200, 0, 100)");
  assert.equal(await styleOf(frame, "#play", "backgroundColor"), "rgb(200, 0, 100)");
  await untilStill(frame);
  const clip = await frame.locator("canvas").boundingBox();
  const colors = await countColors(page, await page.screenshot({ clip }));
  assert.ok(colors["#fdf6e3"] > 0.8 * clip.width * clip.height, "the canvas is clear");
  assert.deepEqual(await axeFindings(frame), []);
  assert.deepEqual(page.problems, []);
});

test("a caption and notes show as text, each note at its stages", async (t) => {
  const page = await read(
    t,
    `<cascade-lab id="figure" stage="1" k="1" caption="Six &lt;b&gt;people&lt;/b&gt;"
      notes="@ada: The &lt;i&gt;first | 4-5: Midway | 5 @eve: Late"><script type="text/csv">${CHAIN}</script></cascade-lab>`,
  );
  const frame = await liveFrame(page);
  await sees(frame, "Six <b>people</b>");
  const shownAt = async (stage) => {
    await page.evaluate((to) => figure.seek(to), stage);
    await sees(frame, "The <i>first");
    return ["Midway", "Late"].map((text) => frame.getByText(text).filter({ visible: true }).count());
  };
  assert.deepEqual((await Promise.all(await shownAt(3))).map(Boolean), [false, false]);
  assert.deepEqual((await Promise.all(await shownAt(4))).map(Boolean), [true, false]);
  await shownAt(5);
  await sees(frame, "Late");
  assert.equal(await frame.locator("b, i").count(), 0);
  await page.evaluate(() => figure.setAttribute("notes", "@nobody: Lost"));
  await sees(frame, /nobody/);
  assert.deepEqual(page.problems, []);
});

test("a link's look is values only: anything else is named, and has no effect", async (t) => {
  const css = `url(${lab.url}picture.png)`;
  const link = new URLSearchParams({ background: css, font: `a";background:${css}`, border: `1px solid ${css}` });
  const page = await read(t, `<iframe src="${lab.url}embed.html#preset=tiny&stage=1&${link}" height="600"></iframe>`);
  const frame = await liveFrame(page);
  for (const name of ["background", "font", "border"]) await sees(frame, `${name} must be`);
  assert.equal(await styleOf(frame, "#embed", "backgroundImage"), "none");
  assert.ok(!lab.server.requests.some(({ path }) => path.endsWith("picture.png")));
  assert.deepEqual(page.problems, []);
});

test("with no controls, no panel shows a button", async (t) => {
  const page = await read(
    t,
    `<cascade-lab preset="tiny" stage="5" node="3" data-controls="none"
      show="graph,legend,scoreboard,reward,seeds,tree,why,beliefs"></cascade-lab>`,
  );
  const frame = await liveFrame(page);
  await frame.locator("#why").waitFor();
  assert.deepEqual(await frame.getByRole("button").allTextContents(), []);
});

test("a bare controls means the default, and an old fixed height shows the whole chart on a phone", async (t) => {
  const page = await read(
    t,
    '<cascade-lab preset="tiny" stage="9" show="graph,legend,reward" controls height="440"></cascade-lab>',
    PHONE,
  );
  const frame = await liveFrame(page);
  await frame.getByRole("slider", { name: "Stage" }).waitFor();
  await untilStill(frame);
  assert.equal(await frame.locator("#panel").evaluate((panel) => panel.scrollHeight - panel.clientHeight), 0);
});

test("the element takes a network from a property, and has it again after parking", async (t) => {
  const page = await read(
    t,
    `<cascade-lab id="figure" k="1" model="const:1" agents="oracle" stage="1"></cascade-lab>${GAP}`,
  );
  const totalAt2 = async (network) => {
    const { agents } = await page.evaluate((given) => Object.assign(figure, { network: given }).seek(2), network);
    return agents[0].total;
  };
  assert.equal(await totalAt2("a b\nb c\n"), 6);
  assert.equal(await totalAt2({ nodes: [{ id: 1 }, { id: 2 }], links: [{ source: 1, target: 2 }] }), 4);
  assert.equal(
    await totalAt2([
      ["a, b", "c"],
      ["c", "d"],
      ["d", "e"],
    ]),
    8,
  );
  const loaded = await page.evaluate(() => figure.load({ k: 1, model: "const:1", agents: "oracle", stage: 3 }));
  assert.equal(loaded.agents[0].total, 12);

  const frame = await frameOf(page);
  await frame.evaluate(() => dispatchEvent(new Event("webglcontextlost")));
  await Promise.all([page.waitForEvent("framenavigated"), page.evaluate(() => scrollTo(0, 2500))]);
  await frame.waitForFunction(() => !window.cascadelab, null, { polling: 50 });
  await page.evaluate(() => scrollTo(0, 0));
  assert.deepEqual(await (await liveFrame(page)).evaluate(() => cascadelab.state()), loaded);
  assert.deepEqual(page.problems, []);
});

test("the element takes a saved run or a log, and keeps its own caption", async (t) => {
  const [path, log] = ["run.json", "log.csv"].map((name) => join(scratchDir(), name));
  const flags = ["--preset=tiny", "--stages=12", "--agents=rsb,ucb", "--seed=5"];
  await cli("run", ...flags, "--save", path);
  const logged = ["--preset=tiny", "--stages=6", "--agents=ucb", "--seed=9"];
  await cli("run", ...logged, "--log", log);
  const page = await read(t, '<cascade-lab id="figure" caption="Mine" stage="1"></cascade-lab>');
  const give = (text, stage) =>
    page.evaluate(([network, to]) => Object.assign(figure, { network }).seek(to), [text, stage]);
  assert.deepEqual((await give(readFileSync(path, "utf8"), 12)).agents, await cliTotals(12, ...flags));
  await sees(await liveFrame(page), "Mine");
  assert.deepEqual((await give(readFileSync(log, "utf8"), 6)).agents, await cliTotals(6, ...logged));
  assert.deepEqual(page.problems, []);
});

test("on paper, a figure that never started gives way to its fallback", async (t) => {
  const page = await read(t, '<cascade-lab loading="click"><p>RSB reached 300 people.</p></cascade-lab>');
  const visible = () => Promise.all([page.locator("iframe").isVisible(), page.getByText("RSB reached").isVisible()]);
  assert.deepEqual(await visible(), [true, false]);
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(await visible(), [false, true]);
});
