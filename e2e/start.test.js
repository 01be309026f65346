// The first seconds of a visit, filmed: the network is there from the first paint, and never leaves or moves.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  cliTotals,
  DESKTOP,
  frameOf,
  PHONE,
  publish,
  ready,
  seek,
  state,
  until,
  untilStill,
  usePlayground,
} from "./support/index.js";

const lab = usePlayground({ start: publish });

/** Holds back the page's wasm until the returned function is called. */
async function holdWasm(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/page-\w+\.wasm/, (route) => released.then(() => route.continue()));
  return release;
}

/** Resolves to a list that gets every frame painted from now on, as a PNG in base 64. */
async function startFilming(page, slowdown) {
  const session = await page.context().newCDPSession(page);
  const frames = [];
  session.on("Page.screencastFrame", ({ data, sessionId }) => {
    frames.push(data);
    session.send("Page.screencastFrameAck", { sessionId }).catch(() => {});
  });
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await session.send("Page.startScreencast", { format: "png" });
  return frames;
}

/**
 * Runs in a page. For each frame, returns whether it is all one colour, and what share of the reference's people
 * it has in the same place. People are told from ties and cascades by their colour, the commonest after the paper's.
 */
async function measure({ frames, reference, box, pageWidth }) {
  const pixelsOf = async (png, isWhole) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
    const zoom = image.width / pageWidth;
    const area = isWhole
      ? [0, 0, image.width, image.height]
      : [box.x, box.y, box.width, box.height].map((n) => n * zoom);
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    return new Uint32Array(pen.getImageData(...area).data.buffer);
  };
  const model = await pixelsOf(reference);
  const counts = Map.groupBy(model.keys(), (i) => model[i]);
  const [[paper], [person, people]] = [...counts].sort((a, b) => b[1].length - a[1].length);
  const distance = (a, b) => Math.abs(((a >> 8) & 255) - ((b >> 8) & 255));
  const isInked = (color) => distance(color, paper) > distance(person, paper) / 2;
  const results = [];
  for (const frame of frames) {
    const [whole, pixels] = [await pixelsOf(frame, true), await pixelsOf(frame)];
    const inPlace = people.filter((i) => isInked(pixels[i])).length / people.length;
    results.push({ isEmpty: whole.every((color) => color === whole[0]), inPlace });
  }
  return results;
}

/** Films a start, and checks every frame from the first that has anything on it. */
async function checkStart(t, { name, screen, slowdown = 1, url, frameIn = (page) => page }) {
  const page = await lab.blank(t, screen);
  const releaseWasm = await holdWasm(page);
  const frames = await startFilming(page, slowdown);
  await page.goto(url, { waitUntil: "commit" });
  const frame = await frameIn(page);
  await frame.locator(".first-picture svg text").first().waitFor({ state: "attached" }); // a seed's badge
  const before = await frame.locator("#viewport").boundingBox();
  const earlier = frames.length;
  await until(() => new Set(frames.slice(earlier)).size >= 4);
  const recorded = frames.length;
  releaseWasm();
  await frame.locator(".first-picture").waitFor({ state: "detached" });
  // People grow as the run goes on, so the reference is a set moment and not wherever it has got to.
  await seek(frame, 1);
  await untilStill(frame);
  const reference = (await page.screenshot({ scale: "css" })).toString("base64");
  assert.deepEqual(await frame.locator("#viewport").boundingBox(), before, "the network's box");
  assert.deepEqual(page.problems, []);
  await page.close();

  if (process.env.FILM) {
    mkdirSync(join(process.env.FILM, name), { recursive: true });
    for (const [i, png] of frames.entries()) {
      writeFileSync(join(process.env.FILM, name, `${String(i).padStart(3, "0")}.png`), png, "base64");
    }
  }
  const darkroom = await lab.blank(t);
  const results = await darkroom.evaluate(measure, {
    frames,
    reference,
    box: before,
    pageWidth: screen.viewport.width,
  });
  const first = results.findIndex(({ isEmpty }) => !isEmpty);
  assert.ok(new Set(frames.slice(first, recorded)).size > 1, "nothing moved before the wasm arrived");
  const faults = results.map(({ inPlace }, i) => ({ frame: i, inPlace })).slice(first);
  assert.deepEqual(
    faults.filter(({ inPlace }) => inPlace < 0.9),
    [],
  );
}

for (const [size, screen] of Object.entries({ phone: PHONE, desktop: DESKTOP })) {
  for (const slowdown of [1, 4]) {
    test(`no frame is blank on a ${size} with its CPU slowed ${slowdown}×`, (t) =>
      checkStart(t, { name: `${size}-${slowdown}`, screen, slowdown, url: lab.url }));
  }
}

test("no frame is blank in an embed", (t) => {
  const settings = 'preset="shock" show="graph,legend,reward" controls="play,step,slider" caption="A shock"';
  const url = lab.server.post(`<cascade-lab ${settings} theme="light"></cascade-lab>`);
  return checkStart(t, { name: "embed", screen: DESKTOP, url, frameIn: frameOf });
});

test("the first paint shows only what is true of the link", async (t) => {
  const page = await lab.blank(t);
  await holdWasm(page);
  for (const [link, expected] of [
    ["preset=tiny&k=2&theme=dark", { picture: true, numbers: true }],
    ["preset=tiny&k=3", { picture: true, numbers: false }],
    ["preset=tiny&stage=9", { picture: true, numbers: false }],
    ["preset=tiny&seed=2", { picture: false, numbers: false }],
    ["side=rsb,random", { picture: false, numbers: false }],
    ["graph=elsewhere.csv", { picture: false, numbers: false }],
  ]) {
    await page.goto("about:blank");
    await page.goto(`${lab.url}#${link}`);
    await page.locator("#viewport").waitFor();
    const shown = await page.evaluate(() => ({
      picture: document.querySelector(".first-picture") !== null,
      numbers: !document.querySelector("#app.outline"),
    }));
    assert.deepEqual(shown, expected, link);
  }
});

test("a reader who wants less motion gets a still", async (t) => {
  for (const reducedMotion of ["reduce", "no-preference"]) {
    const page = await lab.blank(t, { reducedMotion });
    await holdWasm(page);
    await page.goto(lab.url);
    await page.locator("html.painted .first-picture").waitFor();
    const hasFilm = (await page.locator(".first-picture svg *").count()) > 0; // its first frame comes with the paint
    assert.equal(hasFilm, reducedMotion !== "reduce");
    await page.close();
  }
});

test("a preset's oracle needs no worker, and another K still gets its own", async (t) => {
  const page = await lab.open(t, "#preset=shock&stage=100");
  assert.deepEqual((await state(page)).agents, await cliTotals(100, "--preset=shock"));
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.doesNotMatch(String(await fetched()), /worker-\w+\.wasm/);

  await page.evaluate(() => cascadelab.load("preset=shock&k=3"));
  await seek(page, 100);
  assert.deepEqual((await state(page)).agents, await cliTotals(100, "--preset=shock", "--k=3"));
});

test("a button pressed before the wasm arrives still counts", async (t) => {
  const page = await lab.blank(t);
  const releaseWasm = await holdWasm(page);
  await page.goto(`${lab.url}#preset=tiny&stage=2`);
  await page.getByRole("button", { name: "Open", exact: true }).click();
  releaseWasm();
  await page.locator("#open-dialog").waitFor();
});

test("it starts even if its first paint cannot be had", async (t) => {
  const page = await lab.blank(t);
  await page.route(/\/paint-/, (route) => route.abort());
  await page.goto(`${lab.url}#preset=tiny&stage=5`);
  await page.locator("#viewport canvas").waitFor();
  assert.equal((await state(page)).stage, 5);
});

/** Resolves to the controls that show something other than their markup says. */
function strayControls(frame) {
  return frame.locator("select, input").evaluateAll((controls) => {
    const isStray = (control) =>
      control.options
        ? [...control.options].some((option) => option.selected !== option.defaultSelected)
        : control.checked !== control.defaultChecked ||
          (control.type !== "checkbox" && control.value !== control.defaultValue);
    return controls.filter(isStray).map(({ name, value }) => `${name}=${value}`);
  });
}

test("a figure's controls show the values in use, in the first paint and after it", async (t) => {
  const controls = "play,step,slider,speed,agent,zoom,view,k,gamma,model,seed";
  for (const [speed, label] of [
    [1, "1×"],
    [3, "3×"],
  ]) {
    const page = await lab.blank(t);
    const releaseWasm = await holdWasm(page);
    await page.goto(`${lab.url}embed.html#preset=tiny&stage=1&speed=${speed}&controls=${controls}`);
    const chosenSpeed = page.locator('select[name="speed"] option:checked');
    await chosenSpeed.waitFor({ state: "attached" });
    assert.deepEqual(await strayControls(page), []);
    releaseWasm();
    await ready(page);
    await page.getByLabel("Probabilities").waitFor();
    assert.equal(await chosenSpeed.textContent(), label);
    assert.deepEqual(await strayControls(page), []);
    await page.close();
  }
});
