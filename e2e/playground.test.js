// The opening view: it plays, its controls act, and its numbers are the command line's.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  cliJSON,
  cliTotals,
  countColors,
  downloaded,
  hashOf,
  hoverNode,
  press,
  seek,
  sees,
  slide,
  state,
  untilLinkHas,
  untilStill,
  usePlayground,
} from "./support/index.js";

const playground = usePlayground();

test("it starts by itself, draws a network and advances", async (t) => {
  const page = await playground.open(t);
  assert.equal((await state(page)).playing, true);
  await page.waitForFunction(() => window.cascadelab.state().stage >= 3);
  await seek(page, 60);
  await untilStill(page);
  const colors = await countColors(page, await page.locator("#surface").screenshot());
  const inked = Object.entries(colors).reduce((sum, [color, count]) => sum + (color === "#ffffff" ? 0 : count), 0);
  assert.ok(inked > 20_000 && colors["#ffffff"] > inked, `nodes and ties cover ${inked} pixels`);
  assert.ok(colors["#0072b2"] > 100 && colors["#36a3e0"] > 100, "the first two seeds");
  for (const label of ["RSB", "Random", "UCB", "Oracle"]) await sees(page.locator("#plot-reward"), label);
  assert.deepEqual(page.problems, []);
});

test("totals equal the command line's exactly", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stage=1");
  for (const settings of [
    { preset: "default", stages: 100, agents: "rsb,random,ucb,oracle,scout,tracer,degree" },
    { preset: "shock", model: "fr", cascade: "lt", gamma: "auto", k: 3, seed: 9, stages: 40 },
    { preset: "tiny", model: "const:0.3", stages: 15, agents: "clairvoyant,tracer" },
    { preset: "weekly", stages: 16 },
    { preset: "paper", model: "tr", k: 5, seed: 7, stages: 20 },
  ]) {
    await page.evaluate((next) => window.cascadelab.load(next), settings);
    await seek(page, settings.stages);
    const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
    const agents = await cliTotals(settings.stages, ...flags);
    assert.deepEqual(await state(page), { stage: settings.stages, stages: settings.stages, playing: false, agents });
  }
  assert.deepEqual(page.problems, []);
});

test("playback controls act, by mouse and by key", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stages=40&model=const:0.6&stage=5&speed=0.25");
  const stage = async () => (await state(page)).stage;
  await press(page, "Next stage");
  assert.equal(await stage(), 6);
  await slide(page.getByRole("slider", { name: "Stage", exact: true }), 30);
  await press(page, "Previous stage");
  assert.equal(await stage(), 29);

  await page.locator("#surface").focus();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Shift+ArrowRight");
  await untilLinkHas(page, "hop", "0");
  assert.equal(await stage(), 29);
  await page.keyboard.press("Space");
  assert.equal((await state(page)).playing, true);
  await press(page, "Pause");

  await page.locator("#plot-regret").scrollIntoViewIfNeeded();
  await untilStill(page);
  const tick = await page.locator("#plot-regret text").getByText("20", { exact: true }).boundingBox();
  const plot = await page.locator("#plot-regret").boundingBox();
  await page.mouse.click(tick.x + tick.width / 2, plot.y + 80);
  assert.equal(await stage(), 20);

  await page.getByLabel("Speed").selectOption("max");
  await press(page, "Restart");
  await page.waitForFunction(() => !window.cascadelab.state().playing);
  assert.equal(await stage(), 40);
  assert.deepEqual(page.problems, []);
});

test("the form changes the run and the link, and explains a bad value", async (t) => {
  const page = await playground.open(t, "#stage=1");
  const type = async (label, text) => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press("Enter");
  };
  await page.getByLabel("Network", { exact: true }).selectOption("tiny");
  await page.getByLabel("Probabilities").selectOption("const");
  await type("Seeds, K", "31");
  await sees(page.getByRole("alert"), "k must be a whole number from 1 to 30");
  await type("Seeds, K", "4");
  await type("Exploration, γ", "0.5");
  await page.getByText("More settings").click();
  await type("Caution, C", "2");
  await type("Stages, T", "12");
  await type("Random seed", "77");
  await seek(page, 12);
  await press(page, "UCB");
  await untilLinkHas(page, "agent", "ucb");
  assert.equal(
    new URL(page.url()).hash,
    "#preset=tiny&model=const:0.1&stages=12&seed=77&k=4&gamma=0.5&c=2&stage=12&agent=ucb",
  );
  const flags = "--preset tiny --model const:0.1 --stages 12 --seed 77 --k 4 --gamma 0.5 --c 2".split(" ");
  assert.deepEqual((await state(page)).agents, await cliTotals(12, ...flags));
  await sees(page, "UCB’s 4 seeds reached");
  assert.deepEqual(page.problems, []);
});

test("a bad link is explained, and the page still runs", async (t) => {
  const page = await playground.open(t, "#preset=tiny&gamma=NaN&k=900");
  await sees(page.getByRole("alert"), "gamma must be a number from 0 to 1");
  await sees(page.getByRole("alert"), "k must be a whole number from 1 to 30");
  await assert.rejects(
    page.evaluate(() => window.cascadelab.load({ preset: "nope" })),
    /preset must be one of/,
  );
  await page.evaluate(() => location.assign("#preset=tiny&stage=9"));
  await page.waitForFunction(() => window.cascadelab.state().stage === 9);
  assert.equal(await page.getByRole("alert").count(), 0);
  assert.deepEqual(page.problems, []);
});

test("the network can be hovered, dragged, zoomed, panned and fitted", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stage=1&tab=debug");
  const start = await hoverNode(page, "#0");
  const tagX = () =>
    page
      .locator(".name-tag")
      .getByText("#0", { exact: true })
      .evaluate((tag) => tag.getBoundingClientRect().x);
  const settlesAt = async (wanted) => {
    await untilStill(page);
    const x = await tagX();
    assert.ok(Math.abs(x - wanted) < 2, `#0 is at ${x}, not ${wanted}`);
  };
  const home = await tagX();
  await page.mouse.wheel(0, -100);
  await page.locator("#surface.holds-touch").waitFor();
  await page.locator("#surface").press("a");
  await settlesAt(home + 60);
  await press(page, "Fit the whole network");
  await settlesAt(home);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 40, start.y, { steps: 3 });
  await page.mouse.up();
  await settlesAt(home + 40);
  assert.equal(hashOf(page).get("node"), null, "a drag is no click");
});

test("slow work can be cancelled, and a worker that dies is replaced", async (t) => {
  const page = await playground.blank(t);
  await page.addInitScript(() => {
    window.working = new Set();
    window.Worker = class extends Worker {
      postMessage(message, transfer) {
        if (message.request) window.working.add(this);
        super.postMessage(message, transfer);
      }
      terminate() {
        window.working.delete(this);
        super.terminate();
      }
    };
  });
  await page.goto(`${playground.url}#preset=paper&stages=400&agents=rsb,clairvoyant&stage=1&model=fr`);
  await page.locator("#task-agent-clairvoyant").waitFor();
  await page.locator("#task-layout").waitFor({ state: "detached" });
  // A task is listed before its worker has been fetched and started.
  await page.waitForFunction(() => window.working.size > 0);
  await page.evaluate(() => {
    for (const worker of window.working) worker.dispatchEvent(new ErrorEvent("error", { message: "boom" }));
  });
  await sees(page.getByRole("alert"), "so it was started again");
  await page.locator("#task-agent-clairvoyant").getByRole("button", { name: "Cancel" }).click();
  await page.evaluate(() => window.cascadelab.ready);
  await seek(page, 400);
  assert.equal((await state(page)).agents[0].name, "rsb");
});

test("a comparison fills in, agrees with the command line and sweeps", async (t) => {
  const page = await playground.open(t, "#preset=tiny&stages=30&repeats=8&stage=1");
  await press(page, "Compare");
  await sees(page, "8 of 8 repeats");
  await sees(page.locator("#verdicts"), "no clear difference");
  const exported = await downloaded(page, () => press(page, "JSON"));
  const { agents } = await cliJSON("run", "--preset", "tiny", "--stages", "30", "--repeats", "8");
  assert.deepEqual(JSON.parse(exported).agents, agents);
  await page.getByLabel("Vary").selectOption("k");
  await sees(page.locator("#verdicts"), "K = 2");
  await sees(page, "8 of 8 repeats");
  assert.match(String(await downloaded(page, () => press(page, "CSV"))), /^k,/);
  assert.deepEqual(page.problems, []);
});

test("Back returns to the network before", async (t) => {
  const page = await playground.open(t, "#preset=tiny&k=3&stage=9");
  const before = await state(page);
  await page.getByLabel("Network", { exact: true }).selectOption("shock");
  await untilLinkHas(page, "preset", "shock");
  await page.goBack();
  await page.waitForFunction(() => window.cascadelab.state().stage === 9 && !window.cascadelab.state().playing);
  await seek(page, 9);
  assert.deepEqual(await state(page), before);
});
