// From a moment in the playground to a figure in someone's post.

import assert from "node:assert/strict";
import { test } from "node:test";
import { CHAIN, drop, liveFrame, press, publish, ready, seek, sees, state, usePlayground } from "./support/index.js";

const lab = usePlayground({ start: publish });

test("the link, the iframe and the element all show the moment that was shared", async (t) => {
  const page = await lab.open(t, "#preset=tiny&stage=1");
  await drop(page, "chain.csv", CHAIN);
  await sees(page, "6 people");
  await seek(page, 17);
  const moment = await state(page);
  await press(page, "Share");
  await page.getByRole("checkbox", { name: "Scoreboard" }).check();
  await page.getByLabel("Theme").selectOption("dark");
  await sees(page.frameLocator("#preview"), "People reached");
  const snippet = (name) => page.getByLabel(name, { exact: true }).inputValue();
  const [link, iframe, element] = [await snippet("Link"), await snippet("Iframe"), await snippet("Element")];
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
  await sees(page, "900 people");
  await press(page, "Share");
  await sees(page, "too large to travel inside a link");
  await page.getByLabel("The file’s address").fill(`${lab.url}large.txt`);
  await page.keyboard.press("Enter");
  assert.match(await page.getByLabel("Link", { exact: true }).inputValue(), /#graph=http.*large\.txt/);
});
