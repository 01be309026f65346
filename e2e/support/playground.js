// What a user does in the playground, and what they can see there.

import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cliJSON, dataFolder, scratchDir } from "./cli.js";
import { untilStill } from "./waiting.js";

/** Returns the page that a frame is in, or a page itself. */
const pageOf = (scope) => scope.page?.() ?? scope;

export const state = (page) => page.evaluate(() => window.cascadelab.state());
export const seek = (page, stage) => page.evaluate((to) => window.cascadelab.seek(to), stage);
export const hashOf = (page) => new URLSearchParams(new URL(page.url()).hash.slice(1));
export const sees = (scope, text) => scope.getByText(text).filter({ visible: true }).first().waitFor();

/** Presses a button, with a finger if the device has a touch screen. */
export function press(page, name) {
  const button = page.getByRole("button", { name, exact: true }).first();
  return pageOf(page).hasTouch ? button.tap() : button.click();
}

/** The page hears that a dialog has closed only a moment after the key. */
export async function closeDialog(page) {
  await page.locator("dialog[open]").waitFor();
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
}

/** Drags a slider's thumb to a value. */
export async function slide(slider, value) {
  await slider.scrollIntoViewIfNeeded();
  const { min, max, now } = await slider.evaluate((input) => ({ min: +input.min, max: +input.max, now: +input.value }));
  const { x, y, width, height } = await slider.boundingBox();
  const THUMB = 16;
  const place = (at) => [x + THUMB / 2 + ((width - THUMB) * (at - min)) / (max - min), y + height / 2];
  const { mouse } = slider.page();
  await mouse.move(...place(now));
  await mouse.down();
  await mouse.move(...place(value), { steps: 3 });
  await mouse.up();
}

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

/** Drags a file from the disk onto the page. The browser delivers it only if the page says that it takes drops. */
export async function drop(page, name, content) {
  const path = join(scratchDir(), name);
  writeFileSync(path, content);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 150, y: 250, data });
  }
  await session.detach();
}

/** Drops CHAIN on the page, and waits until it is the network on screen. */
export async function dropChain(page) {
  await drop(page, "chain.csv", CHAIN);
  await sees(page, "6 people and 5 directed ties");
}

/** Opens files, given as {name: content}, through the Open dialog and the browser's file chooser. */
export async function chooseFiles(page, files) {
  await press(page, "Open");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Choose a file").click()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
  );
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

/** Rests the mouse on a point of the page, and resolves to the name in the tooltip there, if there is one. */
export async function nameAt(scope, x, y) {
  await pageOf(scope).mouse.move(x, y);
  await untilStill(scope);
  return (await scope.locator(".tooltip > strong").allTextContents())[0];
}

/** Rests the mouse on a labelled node of a page or frame, and resolves to where on the page that is. */
export async function hoverNode(scope, label) {
  const tag = scope.locator(".name-tag").getByText(label, { exact: true });
  await scope.locator("#surface").scrollIntoViewIfNeeded();
  await tag.waitFor();
  await untilStill(scope);
  const box = await tag.boundingBox();
  const x = box.x + box.width / 2;
  // A label stands below its node, or else above.
  for (const y of [box.y - 8, box.y + box.height + 8]) if ((await nameAt(scope, x, y)) === label) return { x, y };
  assert.fail(`no tooltip names ${label}`);
}

/** Resolves to the {x, y, name} of some people who stand well apart in a light picture. They need no labels. */
export async function spotPeople(scope, count) {
  await untilStill(scope);
  const clip = await scope.locator("#surface").boundingBox();
  const png = await pageOf(scope).screenshot({ clip, scale: "css" });
  const spots = await scope.evaluate(async (base64) => {
    const [PERSON, APART] = [0xffbfb2a9, 30]; // #a9b2bf, as its bytes lie in memory
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const { width, height } = image;
    const pen = new OffscreenCanvas(width, height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const pixels = new Uint32Array(pen.getImageData(0, 0, width, height).data.buffer);
    const found = [];
    for (const i of pixels.keys()) {
      const [x, y] = [(i % width) + 1, Math.floor(i / width) + 1];
      const isSolid = [i, i + 1, i + width, i + width + 1].every((j) => pixels[j] === PERSON); // unlike a tie
      if (isSolid && found.every((spot) => Math.hypot(spot.x - x, spot.y - y) > APART)) found.push({ x, y });
    }
    return found;
  }, png.toString("base64"));
  assert.ok(spots.length >= count, `only ${spots.length} people are in the picture`);
  const people = spots.slice(0, count).map(({ x, y }) => ({ x: clip.x + x, y: clip.y + y }));
  for (const person of people) person.name = await nameAt(scope, person.x, person.y);
  return people;
}

/** Clicks a point of the page, or taps it if the device has a touch screen. */
export async function pressAt(scope, { x, y }) {
  const page = pageOf(scope);
  if (page.hasTouch) {
    await page.mouse.move(0, 0); // a finger comes with no hover before it
    await page.touchscreen.tap(x, y);
  } else {
    await page.mouse.click(x, y);
  }
}

export const pressNode = async (scope, label) => pressAt(scope, await hoverNode(scope, label));

/** Presses people in a game's picture, and waits until each is listed as a seed. */
export async function pickPeople(scope, people) {
  for (const person of people) {
    await pressAt(scope, person);
    await scope.getByRole("button", { name: `Remove ${person.name}`, exact: true }).waitFor();
  }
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
