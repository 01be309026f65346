// What an embed must never do to the page around it.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  axeFindings,
  DESKTOP,
  frameOf,
  GAP,
  liveFrame,
  PHONE,
  publish,
  usePlayground,
  wasmRequests,
} from "./support/index.js";

const lab = usePlayground({ start: publish });

async function read(t, body, options) {
  const page = await lab.blank(t, options);
  lab.server.requests.length = 0;
  await page.goto(lab.server.post(body));
  return page;
}

/** Counts the animation frames and timers that a frame asks for in a second. */
function wakesAskedFor(frame) {
  return frame.evaluate(async () => {
    const second = new Promise((resolve) => setTimeout(resolve, 1000));
    const originals = { requestAnimationFrame, setTimeout };
    let count = 0;
    for (const [name, original] of Object.entries(originals)) {
      window[name] = (...args) => {
        count++;
        return original(...args);
      };
    }
    await second;
    Object.assign(window, originals);
    return count;
  });
}

async function comesToRest(frame) {
  for (let tries = 0; tries < 30; tries++) if ((await wakesAskedFor(frame)) === 0) return true;
  return false;
}

for (const preset of ["default", "paper"]) {
  test(`the poster of ${preset} costs under 50 KB, and the rest waits for a click`, async (t) => {
    const page = await read(t, `<cascade-lab preset="${preset}" loading="click"></cascade-lab>`);
    const frame = await frameOf(page);
    await frame.waitForFunction(() => document.querySelector("img")?.naturalWidth > 0);
    await page.waitForTimeout(500);
    const bytes = lab.server.requests.reduce((sum, request) => sum + request.bytes, 0);
    assert.ok(bytes < 50_000, `${bytes} bytes`);
    assert.deepEqual(await axeFindings(frame), []);
    assert.deepEqual(page.problems, []);
  });
}

test("a network that has no poster gets a plain placeholder, and Play starts it", async (t) => {
  const page = await read(t, '<cascade-lab preset="tiny" seed="7" autoplay="false"></cascade-lab>');
  const frame = await frameOf(page);
  const play = frame.getByRole("button", { name: /^Play \(/ });
  await play.waitFor();
  assert.equal(await frame.locator("img").count(), 0);
  assert.equal(wasmRequests(lab.server.requests).length, 0);
  await play.press("Enter");
  await page.waitForFunction(() => document.querySelector("cascade-lab").state().playing);
  assert.equal(await frame.evaluate(() => document.activeElement.tagName), "BUTTON", "the keyboard keeps its place");
});

test("the wasm is fetched when a figure is first seen, and once for all of them", async (t) => {
  const figure = '<cascade-lab preset="tiny" stage="2" height="200" show="graph"></cascade-lab>';
  const plain = `<iframe title="Figure" src="${lab.url}embed.html#preset=tiny&stage=2" height="200"></iframe>`;
  const page = await read(t, `<div style="height: 1000px"></div>${figure}${figure}${plain}`);
  await (await frameOf(page, 2)).waitForSelector("img", { state: "attached" });
  await page.waitForTimeout(500);
  assert.equal(wasmRequests(lab.server.requests).length, 0);
  await page.evaluate(() => scrollTo(0, 1000));
  for (const nth of [0, 1, 2]) await liveFrame(page, nth);
  assert.equal(wasmRequests(lab.server.requests).length, 1);
  assert.deepEqual(page.problems, []);
});

for (const [name, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  test(`on a ${name}, an embed moves nothing and takes neither focus, Tab nor scrolling`, async (t) => {
    const page = await read(
      t,
      `<input id="before" aria-label="Comment">
      <cascade-lab preset="tiny" show="graph,reward" loop></cascade-lab><a id="after" href="#after">Next</a>${GAP}
      <script>before.focus(); window.topAtFirst = after.offsetTop</script>`,
      device,
    );
    const frame = await liveFrame(page);
    await page.waitForFunction(() => document.querySelector("cascade-lab").state().stage >= 2);
    assert.deepEqual(await page.evaluate(() => [document.activeElement.id, after.offsetTop - topAtFirst, scrollY]), [
      "before",
      0,
      0,
    ]);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.deepEqual(await axeFindings(frame), []);

    const stops = [];
    while (stops.at(-1) !== "A" && stops.length < 30) {
      await page.keyboard.press("Tab");
      // Focus passes between the two origins' processes a moment after the key.
      await page.waitForFunction(() => document.activeElement !== document.body);
      stops.push(await page.evaluate(() => document.activeElement.tagName));
    }
    assert.deepEqual([...new Set(stops)], ["CASCADE-LAB", "A"]);

    await page.evaluate(() => scrollTo(0, 0));
    const box = await frame.locator("canvas").boundingBox();
    await scrollFrom(page, box.x + box.width / 2, box.y + box.height * 0.8, device.hasTouch);
    await page.waitForFunction(() => scrollY > 50);
    assert.deepEqual(page.problems, []);
  });
}

async function scrollFrom(page, x, y, byTouch) {
  if (!byTouch) {
    await page.mouse.move(x, y);
    return page.mouse.wheel(0, 150);
  }
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (let moved = 15; moved <= 150; moved += 15) await touch("touchMove", { x, y: y - moved });
  await touch("touchEnd");
}

test("paused or off screen, an embed lets the processor rest", async (t) => {
  const page = await read(t, `<cascade-lab id="figure" preset="tiny" loop></cascade-lab>${GAP}`);
  const frame = await liveFrame(page);
  assert.ok((await wakesAskedFor(frame)) > 0, "playing");
  await page.evaluate(() => figure.pause());
  assert.ok(await comesToRest(frame), "paused");
  await page.evaluate(() => figure.play().then(() => scrollTo(0, 2000)));
  assert.ok(await comesToRest(frame), "off screen");
  const { stage } = await frame.evaluate(() => cascadelab.state());
  await page.evaluate(() => scrollTo(0, 0));
  await page.waitForFunction((before) => figure.state().stage !== before, stage);
});

test("twenty figures work on one page, and one that was parked comes back where it stood", async (t) => {
  const figure = `<cascade-lab preset="tiny" stage="2" show="graph" height="200"></cascade-lab>${GAP}`;
  const page = await read(t, figure.repeat(20));
  const figures = page.locator("cascade-lab");
  async function visit(nth) {
    await figures.nth(nth).evaluate((element) => element.scrollIntoView());
    const frame = await liveFrame(page, nth);
    const isLost = await frame.evaluate(() => document.querySelector("canvas").getContext("webgl2").isContextLost());
    assert.equal(isLost, false, `figure ${nth}`);
    return frame;
  }
  await visit(0);
  const left = await figures.first().evaluate((element) => element.seek(9));
  for (let nth = 1; nth < 20; nth++) await visit(nth);

  const canvases = await Promise.all(page.frames().map((frame) => frame.locator("canvas").count()));
  assert.ok(canvases.filter(Boolean).length <= 8, `live figures: ${canvases}`);
  assert.deepEqual(await (await visit(0)).evaluate(() => cascadelab.state()), left);
  assert.equal(wasmRequests(lab.server.requests).length, 1);
  assert.equal(await page.evaluate(() => history.length), 2, "Back still leaves the post");
  assert.deepEqual(page.problems, []);
});

test("a figure that lost its WebGL context is whole again after a trip off screen", async (t) => {
  const page = await read(t, `<cascade-lab preset="tiny" stage="4"></cascade-lab>${GAP}`);
  const frame = await liveFrame(page);
  await frame.evaluate(() =>
    document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext(),
  );
  await frame.waitForSelector("canvas", { state: "detached" });
  await page.evaluate(() => scrollTo(0, 2000));
  await frame.waitForSelector("#placeholder", { state: "attached" });
  await page.evaluate(() => scrollTo(0, 0));
  await (await liveFrame(page)).waitForSelector("canvas");
  assert.equal(await frame.evaluate(() => cascadelab.state().stage), 4);
});
