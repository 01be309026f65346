// The essay says only what is true of its figures.

import assert from "node:assert/strict";
import { test } from "node:test";
import { axeFindings, cliJSON, liveFrame, PHONE, press, publish, usePlayground } from "./support/index.js";

const lab = usePlayground({ start: publish });

async function read(t, options) {
  const page = await lab.blank(t, options);
  await page.goto(`${lab.url}essay.html`);
  return page;
}

test("every number in the prose is its figure's", async (t) => {
  const page = await read(t);
  const claims = await page.locator("data").evaluateAll((all) =>
    all.map((claim) => {
      const figure = claim.closest("section").querySelector("cascade-lab");
      const names = ["preset", "k", "gamma", "agents"].filter((name) => figure.hasAttribute(name));
      const flags = names.map((name) => `--${name}=${figure.getAttribute(name)}`);
      return { ...claim.dataset, flags, value: claim.value, text: claim.textContent };
    }),
  );
  assert.ok(claims.length > 15);
  for (const { flags, agent, stages = "1-100", with: change, value, text } of claims) {
    const { agents } = await cliJSON("run", ...flags, ...(change ? [`--${change}`] : []));
    const [first, last = first] = stages.split("-").map(Number);
    const rewards = agents.find(({ name }) => name === agent).rewards.slice(first - 1, last);
    const mean = String(Math.round(rewards.reduce((a, b) => a + b) / rewards.length));
    assert.deepEqual([value, text], [mean, mean], `${agent} in stages ${stages} of ${flags}`);
  }
});

test("every figure starts without complaint, and the prose drives it", async (t) => {
  const page = await read(t, PHONE);
  assert.deepEqual(await axeFindings(page), []);
  const figures = await page.locator("cascade-lab").all();
  assert.equal(figures.length, 7);
  for (const [nth, figure] of figures.entries()) {
    await figure.scrollIntoViewIfNeeded();
    const frame = await liveFrame(page, nth);
    assert.equal(await frame.getByRole("alert").count(), 0);
    assert.deepEqual(await axeFindings(frame), []);
    await figure.evaluate((element) => element.pause());
  }
  await press(page, "after it");
  await page.waitForFunction(() => document.querySelector("[preset=shock]").state().stage === 60);
  assert.deepEqual(page.problems, []);
});
