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
  until,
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

/** Checks that a figure has not begun to load, once it has had the chance: its own timer would have run first. */
async function assertAsleep(frame) {
  await frame.evaluate(async () => {
    await new Promise((observed) => new IntersectionObserver(observed).observe(document.getElementById("app")));
    await new Promise((resolve) => setTimeout(resolve, 250)); // DWELL_MS in web/src/embed/frame.js, and more
  });
  assert.equal(await frame.locator("#placeholder-bar").getAttribute("hidden"), "");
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
    await assertAsleep(frame);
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
  await frame.locator("html.painted").waitFor({ state: "attached" });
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
  for (const nth of [0, 1, 2]) {
    const frame = await frameOf(page, nth);
    await frame.waitForSelector("img", { state: "attached" });
    await assertAsleep(frame);
  }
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

    const stops = await tabStops(page, frame);
    assert.deepEqual([...new Set(stops)], ["figure", "post"]);
    assert.equal(await page.evaluate(() => document.activeElement.id), "after");

    await page.evaluate(() => scrollTo(0, 0));
    const box = await frame.locator("canvas").boundingBox();
    await scrollFrom(page, box.x + box.width / 2, box.y + box.height * 0.8, device.hasTouch);
    await page.waitForFunction(() => scrollY > 50);
    assert.deepEqual(page.problems, []);
  });
}

/** Presses Tab until the focus comes to something in the post, and resolves to where each press took it. */
async function tabStops(page, frame) {
  const stops = [];
  await page.exposeFunction("noteStop", (place) => stops.push(place));
  for (const [place, scope] of Object.entries({ post: page, figure: frame })) {
    await scope.evaluate((here) => {
      addEventListener("focusin", ({ target }) => target.matches("cascade-lab") || window.noteStop(here));
    }, place);
  }
  for (let presses = 1; presses <= 30 && !stops.includes("post"); presses++) {
    await page.keyboard.press("Tab");
    await until(() => stops.length >= presses); // the two origins' processes pass the focus a moment after the key
  }
  return stops;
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
  await until(() => wakesAskedFor(frame)); // so the count can tell play from rest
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

  // A figure parks a moment after it hears of the newer ones.
  const canvases = () => Promise.all(page.frames().map((frame) => frame.locator("canvas").count()));
  await until(async () => (await canvases()).filter(Boolean).length <= 8);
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
