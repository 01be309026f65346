// From a moment in the playground to a figure in someone's post.

import assert from "node:assert/strict";
import { test } from "node:test";
import { luminance, toHex } from "../web/src/embed/color.js";
import {
  countColors,
  downloaded,
  drop,
  dropChain,
  liveFrame,
  press,
  publish,
  ready,
  seek,
  sees,
  state,
  untilStill,
  usePlayground,
} from "./support/index.js";

const lab = usePlayground({ start: publish });

test("the link, the iframe and the element all show the moment that was shared", async (t) => {
  const page = await lab.open(t, "#preset=tiny&stage=1", { permissions: ["clipboard-read", "clipboard-write"] });
  await dropChain(page);
  await seek(page, 17);
  const moment = await state(page);
  await press(page, "Share");
  await page.getByRole("checkbox", { name: "Scoreboard" }).check();
  await page.getByLabel("Theme").selectOption("dark");
  await sees(page.frameLocator("#preview"), "People reached");
  const copy = async (name) => {
    const row = page.locator(".snippet").filter({ has: page.getByLabel(name, { exact: true }) });
    await press(row, "Copy");
    await sees(row, "Copied");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const [link, iframe, element] = [await copy("Link"), await copy("Iframe"), await copy("Element")];
  assert.deepEqual(page.problems, []);
  await page.close();

  const reader = await lab.blank(t);
  await reader.goto(link);
  await ready(reader);
  assert.deepEqual(await state(reader), moment);
  for (const markup of [iframe, element]) {
    await reader.goto(lab.server.post(markup));
    const frame = await liveFrame(reader);
    assert.deepEqual(await state(frame), moment);
    assert.equal(await frame.locator("html").getAttribute("data-theme"), "dark");
    await frame.locator("#scoreboard").waitFor();
  }
  assert.deepEqual(reader.problems, []);
});

test("for a large network the dialog says how to host it", async (t) => {
  const page = await lab.open(t, "#preset=tiny&stage=1");
  const rows = Array.from({ length: 19_000 }, (_, i) => `${i % 900} ${Math.floor(Math.abs(Math.sin(i)) * 1e6) % 900}`);
  await drop(page, "large.txt", rows.join("\n"));
  await sees(page, "900 people and");
  await press(page, "Share");
  await sees(page, "too large to travel inside a link");
  await page.getByLabel("The file’s address").fill(`${lab.url}large.txt`);
  await page.keyboard.press("Enter");
  assert.match(await page.getByLabel("Link", { exact: true }).inputValue(), /#graph=http.*large\.txt/);
});

/** WCAG 2's contrast ratio of two colours, each written as #rrggbb. */
function contrast(...colors) {
  const [darker, lighter] = colors.map((hex) => luminance([...Buffer.from(hex.slice(1), "hex")])).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

/** Resolves to the colour of a heading's text, and the commonest colour on the screen where it stands. */
async function inkAndPaper(frame) {
  await untilStill(frame);
  const heading = frame.locator("#panel h2").first();
  const ink = await heading.evaluate((element) => getComputedStyle(element).color);
  const counts = await countColors(frame.page(), await frame.page().screenshot({ clip: await heading.boundingBox() }));
  const [[paper]] = Object.entries(counts).sort(([, a], [, b]) => b - a);
  return { ink: toHex(ink.match(/\d+/g).map(Number)), paper };
}

const POSTS = { dark: { paper: "#202124", ink: "#eeeeee" }, light: { paper: "#fdf6e3", ink: "#222222" } };

for (const [postTheme, system] of [
  ["dark", "light"],
  ["light", "dark"],
]) {
  test(`every snippet that blends into a ${postTheme} post can be read on a ${system} system`, async (t) => {
    const page = await lab.open(t, "#preset=tiny&stage=9");
    await press(page, "Share");
    await page.getByRole("checkbox", { name: "Blend into the post" }).check();
    const figures = [];
    for (const [theme, advice] of [
      ["auto", "cannot see the post, and keeps its own"],
      [postTheme, `needs a ${postTheme} post`],
    ]) {
      await page.getByLabel("Theme").selectOption(theme);
      await sees(page, advice);
      const file = await downloaded(page, () => press(page, "Figure (HTML)"));
      for (const name of ["Element", "Iframe", "For the file"]) {
        figures.push({ theme, name, file, markup: await page.getByLabel(name, { exact: true }).inputValue() });
      }
    }
    await page.close();

    const post = POSTS[postTheme];
    const style = `<style>body { background: ${post.paper}; color: ${post.ink}; font-family: "Liberation Serif" }</style>`;
    const reader = await lab.blank(t, { colorScheme: system });
    for (const { theme, name, file, markup } of figures) {
      lab.server.upload(`${postTheme}-${theme}.html`, file);
      await reader.goto(lab.server.post(style + markup.replaceAll("cascadelab-figure", `${postTheme}-${theme}`)));
      const frame = await liveFrame(reader);
      const { ink, paper } = await inkAndPaper(frame);
      const found = `${name}, ${theme}: ${ink} on ${paper}`;
      assert.ok(contrast(ink, paper) >= 7, found);
      assert.equal(paper === post.paper, name === "Element" || theme !== "auto", found);
      const font = await frame.locator("#embed").evaluate((figure) => getComputedStyle(figure).fontFamily);
      assert.match(font, name === "Element" ? /^"Liberation Serif"/ : /^Inter/);
    }
    assert.deepEqual(reader.problems, []);
  });
}
