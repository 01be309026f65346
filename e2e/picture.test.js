// What the GPU really paints. The rules of the picture are tested in Go, under internal/draw/scene.

import assert from "node:assert/strict";
import { test } from "node:test";
import { downloaded, press, ready, untilStill, usePlayground } from "./support/index.js";

const playground = usePlayground();

// The light theme of internal/draw/palette.
const SURFACE = 0xffffff;
const RULE = 0xe3e6eb;
const NODE = 0xa9b2bf;
const FIRST_SEED = 0x0072b2;

/** Runs before the page, so that its WebGL canvas can be read at any time. */
function keepDrawings() {
  const getContext = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(this, kind, { ...options, preserveDrawingBuffer: true });
  };
}

/** Returns the canvas's third row and all of its colours, as 0xRRGGBB. */
function readCanvas() {
  const canvas = document.querySelector("canvas");
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  copy.drawImage(canvas, 0, 0);
  const { data, width, height } = copy.getImageData(0, 0, canvas.width, canvas.height);
  const colorAt = (_, i) => (data[4 * i] << 16) | (data[4 * i + 1] << 8) | data[4 * i + 2];
  const pixels = Array.from({ length: width * height }, colorAt);
  return { row: pixels.slice(2 * width, 3 * width), colors: [...new Set(pixels)] };
}

for (const deviceScaleFactor of [1, 1.5]) {
  test(`the picture is pixel-sharp at a density of ${deviceScaleFactor}`, async (t) => {
    const page = await playground.blank(t, { deviceScaleFactor });
    await page.addInitScript(keepDrawings);
    await page.goto(`${playground.url}#side=rsb,random&stage=3&autoplay=false&theme=light`);
    await ready(page);
    await untilStill(page);
    const { row, colors } = await page.evaluate(readCanvas);
    // Any resampling on the way to the canvas would smear the hairline between the panes.
    const divider = row.filter((color) => color !== SURFACE);
    assert.deepEqual(divider, [RULE]);
    assert.ok(colors.includes(FIRST_SEED), "no seed is drawn");
    assert.ok(colors.includes(NODE), "no plain node is drawn");
    assert.deepEqual(page.problems, []);
  });
}

/** Resolves to the size of a PNG or GIF, and the share of the canvas's ink that it repeats below its title. */
function compareWithCanvas(page, file) {
  return page.evaluate(async (base64) => {
    const TITLE_HEIGHT = 52;
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const canvas = document.querySelector("#canvas-slot canvas");
    const [shown, saved] = [canvas, image].map((source) => {
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(source, 0, source === image ? -TITLE_HEIGHT : 0);
      return copy.getImageData(0, 0, canvas.width, canvas.height).data;
    });
    let [inked, alike] = [0, 0];
    for (let i = 0; i < shown.length; i += 4) {
      if (shown[i] > 230) continue;
      inked++;
      if ([0, 1, 2].every((channel) => Math.abs(shown[i + channel] - saved[i + channel]) < 24)) alike++;
    }
    return { isAsWide: image.width === canvas.width, share: alike / inked };
  }, file.toString("base64"));
}

test("the PNG and the GIF's first frame show what the canvas does, zoomed and edited", async (t) => {
  const page = await playground.blank(t, { deviceScaleFactor: 2, reducedMotion: "reduce" });
  await page.addInitScript(keepDrawings);
  await page.goto(`${playground.url}#preset=tiny&stage=9&tab=debug&swap=1:0&camera=-2,0,9&groups=true&theme=light`);
  await ready(page);
  await page.evaluate(() => {
    // The canvas stretches to a fractional size, which would shift its edges against the export's.
    const wholePixels = new CSSStyleSheet();
    wholePixels.replaceSync("#viewport { flex: none; width: 800px; height: 400px }");
    document.adoptedStyleSheets.push(wholePixels);
  });
  await page.waitForFunction(() => document.querySelector("#canvas-slot canvas").width === 1600);
  await untilStill(page);
  await press(page, "Share");
  for (const name of ["Picture (PNG)", "Cascade (GIF)"]) {
    const { isAsWide, share } = await compareWithCanvas(page, await downloaded(page, () => press(page, name)));
    assert.ok(isAsWide && share > 0.9, `${name} repeats ${share} of the canvas`); // names cover the rest
  }
  assert.deepEqual(page.problems, []);
});
