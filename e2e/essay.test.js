// The essay says only what is true of its figures. Its opening comment describes the markup read here.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  axeFindings,
  cliJSON,
  cliTotals,
  DESKTOP,
  liveFrame,
  PHONE,
  pickPeople,
  press,
  publish,
  scratchDir,
  sees,
  slide,
  spotPeople,
  untilStill,
  usePlayground,
} from "./support/index.js";

const lab = usePlayground({ start: publish });
const RUN_SETTINGS = ["preset", "generator", "nodes", "degree", "model", "stages", "seed", "k", "gamma", "agents"];

async function read(t, options, hash = "") {
  const page = await lab.blank(t, options);
  await page.goto(`${lab.url}essay.html${hash}`);
  return page;
}

/** Returns each button with its sentence, and the settings of the run that it shows. */
function readClaims(page) {
  return page.locator("main button").evaluateAll((buttons, names) => {
    const figures = [...document.querySelectorAll("cascade-lab")];
    return buttons.map((button) => {
      const claim = button.closest(".claim");
      const figure = button.closest("section").querySelector("cascade-lab");
      const given = names.filter((name) => figure.hasAttribute(name)).map((name) => [name, figure.getAttribute(name)]);
      return {
        ...claim.dataset,
        sentence: claim.textContent.replace(/\s+/g, " "),
        figure: figures.indexOf(figure),
        stage: Number(button.dataset.stage),
        settings: Object.fromEntries([...given, ...new URLSearchParams(button.dataset.with)]),
        network: figure.querySelector("script")?.text.replace(/^\s+/gm, ""),
        numbers: [...claim.querySelectorAll("data")].map((n) => ({
          ...n.dataset,
          value: n.value,
          text: n.textContent,
        })),
      };
    });
  }, RUN_SETTINGS);
}

/** Resolves to each agent's rewards up to a claim's stage, from the command line. */
async function rewardsOf({ settings, network, stage }) {
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  if (network) {
    const file = join(scratchDir(), "network.csv");
    writeFileSync(file, network);
    flags.push(`--graph=${file}`);
  }
  const { agents } = await cliJSON("run", ...flags);
  return Object.fromEntries(agents.map(({ name, rewards }) => [name, rewards.slice(0, stage)]));
}

const sum = (numbers) => numbers.reduce((a, b) => a + b);
const measure = (rewards, last) => (last ? sum(rewards.slice(-last)) / last : sum(rewards));
const leader = (rewards, score) => Object.keys(rewards).sort((a, b) => score(rewards[b]) - score(rewards[a]))[0];

test("every number in the prose is its run's, and whoever is said to lead does", async (t) => {
  const page = await read(t, { reducedMotion: "reduce" });
  const claims = await readClaims(page);
  assert.equal(sum(claims.map(({ numbers }) => numbers.length)), await page.locator("data").count());
  for (const claim of claims) {
    const rewards = await rewardsOf(claim);
    for (const { agent, last, value, text } of claim.numbers) {
      assert.equal(text.replaceAll(",", ""), value, claim.sentence);
      if (agent) assert.equal(Math.round(measure(rewards[agent], last)), Number(value), claim.sentence);
    }
    for (const last of claim.leads ? new Set([...claim.numbers.map((number) => number.last), 1]) : []) {
      const ahead = leader(rewards, (own) => measure(own, last));
      assert.equal(ahead, claim.leads, claim.sentence);
    }
  }
});

/** Resolves to where the per-stage chart's lines end, from its table. */
async function chartEnds(frame) {
  await frame.getByRole("button", { name: "Table, Reward per stage" }).click();
  const ends = await frame.locator("#plot-per-stage tbody tr").last().locator("td").allTextContents();
  await frame.getByRole("button", { name: "Chart, Reward per stage" }).click();
  return ends.map(Number);
}

test("what each button shows bears out its sentence", async (t) => {
  const page = await read(t, { reducedMotion: "reduce" });
  const axes = new Set();
  for (const [nth, claim] of (await readClaims(page)).entries()) {
    const totals = Object.entries(await rewardsOf(claim)).map(([name, rewards]) => ({ name, total: sum(rewards) }));
    await page.locator("main button").nth(nth).click();
    const frame = await liveFrame(page, claim.figure);
    await frame.waitForFunction(
      (wanted) => {
        const { stage, playing, agents } = window.cascadelab.state();
        return JSON.stringify([stage, playing, agents.map(({ name, total }) => ({ name, total }))]) === wanted;
      },
      JSON.stringify([claim.stage, false, totals]),
      { polling: 50 },
    );
    await untilStill(frame);
    // biome-ignore lint/performance/useDomNodeTextContent: only what is visible counts
    const shown = await frame.locator("#embed").innerText();
    if (claim.shows) assert.match(shown, new RegExp(claim.shows), claim.sentence);
    const hasMeans = claim.numbers.some(({ last }) => last > 1);
    if (hasMeans) {
      const bold = await frame.locator("#summary strong").first().textContent();
      assert.equal(bold, `${claim.numbers[0].text} people`, claim.sentence);
      assert.match(claim.sentence, /average/);
    }
    const charted = hasMeans ? await chartEnds(frame) : [];
    for (const { last, value, text } of claim.numbers) {
      const isShown =
        last > 1 ? charted.some((end) => Math.abs(end - value) <= 0.5) : shown.split(/\s+|\.\s/).includes(text);
      assert.ok(isShown, `${claim.sentence}\n${text} is not in: ${shown} ${charted}`);
    }
    if (claim.settings.gamma) {
      const labels = await frame.locator("#plot-reward text").allTextContents();
      axes.add(String(labels.filter((label) => /^\d/.test(label))));
    }
  }
  assert.equal(axes.size, 1, `the axes move with γ: ${[...axes].join(" | ")}`);
  assert.deepEqual(page.problems, []);
});

test("a phone opens on a choice, and every figure starts without complaint", async (t) => {
  const page = await read(t, { ...PHONE, reducedMotion: "reduce" });
  const opening = await liveFrame(page, 0);
  await untilStill(opening);
  const picture = await opening.locator("#surface").boundingBox();
  assert.ok(picture.height > 200 && picture.y + picture.height < PHONE.viewport.height);

  assert.deepEqual(await axeFindings(page), []);
  for (const [nth, figure] of (await page.locator("cascade-lab").all()).entries()) {
    await figure.scrollIntoViewIfNeeded();
    const frame = await liveFrame(page, nth);
    assert.equal(await frame.getByRole("alert").count(), 0);
    assert.deepEqual(await axeFindings(frame), []);
  }
  assert.deepEqual(page.problems, []);
});

for (const [gesture, device] of Object.entries({ click: DESKTOP, tap: PHONE })) {
  test(`in both games, a ${gesture} on a person picks them`, async (t) => {
    const page = await read(t, { ...device, reducedMotion: "reduce" });
    for (const [nth, seeds] of [
      [0, 1],
      [3, 2], // with the ties hidden
    ]) {
      await page.locator("cascade-lab").nth(nth).scrollIntoViewIfNeeded();
      const game = await liveFrame(page, nth);
      await pickPeople(game, await spotPeople(game, seeds));
      await press(game, "Start the cascade");
      await sees(game, /Round 1: you reached \d+/);
    }
    assert.deepEqual(page.problems, []);
  });
}

test("dragging γ plays the run again", async (t) => {
  const page = await read(t, { reducedMotion: "reduce" });
  await page.locator("cascade-lab").nth(6).scrollIntoViewIfNeeded();
  const frame = await liveFrame(page, 6);
  await untilStill(frame);
  await slide(frame.getByRole("slider"), 1);
  const [{ total }] = await cliTotals(100, "--agents=rsb", "--gamma=1");
  await sees(frame.locator("#scoreboard"), total.toLocaleString("en"));
  assert.deepEqual(page.problems, []);
});

test("the chosen theme reaches the figures and the guide, and goes back to the playground", async (t) => {
  const page = await read(t, { colorScheme: "light", reducedMotion: "reduce" }, "#theme=dark");
  const themeOf = (frame) => frame.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
  assert.deepEqual([await themeOf(page), await themeOf(await liveFrame(page, 0))], ["dark", "dark"]);
  assert.match(
    await page.getByRole("link", { name: "The playground" }).getAttribute("href"),
    /#tab=compare&theme=dark$/,
  );
  await page.getByRole("link", { name: "the embedding guide" }).click();
  await page.getByRole("heading", { name: /^Embedding/, level: 1 }).waitFor();
  assert.equal(await themeOf(page), "dark");
  assert.deepEqual(await axeFindings(page), []);
  await page.getByRole("navigation").getByRole("link").click();
  await page.waitForURL(/\/#.*theme=dark/);
});
