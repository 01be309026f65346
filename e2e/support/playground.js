// What a user does in the playground, and what they can see there.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cliJSON, dataFolder } from "./cli.js";

export const state = (page) => page.evaluate(() => window.cascadelab.state());
export const seek = (page, stage) => page.evaluate((to) => window.cascadelab.seek(to), stage);
export const hashOf = (page) => new URLSearchParams(new URL(page.url()).hash.slice(1));
export const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
export const sees = (scope, text) => scope.getByText(text).filter({ visible: true }).first().waitFor();

export function untilLinkHas(page, name, value) {
  return page.waitForFunction(
    ([key, text]) => new URLSearchParams(location.hash.slice(1)).get(key) === text,
    [name, value],
  );
}

/** What the command line gives for the same run, in the shape of state().agents. */
export async function cliTotals(through, ...flags) {
  const { agents } = await cliJSON("run", ...flags);
  return agents.map(({ name, rewards }) => ({ name, total: rewards.slice(0, through).reduce((a, b) => a + b) }));
}

/** Returns the path of a public network, or skips the test. */
export function publicData(t, name) {
  const path = join(dataFolder, name);
  return existsSync(path) ? path : t.skip(`${name} is not in ${dataFolder}; set CASCADELAB_DATA`);
}

export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

/** Resolves to the bytes of the file that an action downloads. */
export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return readFileSync(await download.path());
}

export async function find(page, name) {
  await page.locator("#find").fill(name);
  await page.locator("#find").press("Enter");
}

/** Resolves to the names of the seeds picked so far in a game. */
export const picksIn = (page) => page.getByRole("list", { name: "Your seeds" }).locator("bdi").allTextContents();

const twoFrames = (page) =>
  page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));

/** Rests the mouse on a labelled node, and resolves to where that is. */
export async function hoverNode(page, label) {
  await twoFrames(page); // the network may just have been given another size
  await twoFrames(page);
  const tag = await page.locator(".name-tag").getByText(label, { exact: true }).boundingBox();
  for (const y of [tag.y - 8, tag.y + tag.height + 8]) {
    const point = { x: tag.x + tag.width / 2, y }; // a label stands below its node, or else above
    await page.mouse.move(point.x, point.y);
    await twoFrames(page);
    if ((await page.locator(".tooltip strong").allTextContents())[0] === label) return point;
  }
  assert.fail(`no tooltip names ${label}`);
}

/** Counts the pixels of each colour in a PNG, as {"#rrggbb": count}. */
export function countColors(page, png) {
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const counts = {};
    for (let i = 0; i < data.length; i += 4) {
      const color = `#${((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]).toString(16).padStart(6, "0")}`;
      counts[color] = (counts[color] ?? 0) + 1;
    }
    return counts;
  }, png.toString("base64"));
}

export const CHAIN = "source,target,probability\nada,ben,1\nben,cy,1\ncy,dee,0\ndee,eve,1\neve,fay,0.5\n";
