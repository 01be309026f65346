// The game, as a stranger on a phone plays it and passes it on.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  axeFindings,
  BLOG,
  cliTotals,
  PHONE,
  pickPeople,
  picksIn,
  press,
  pressAt,
  ready,
  sees,
  spotPeople,
  state,
  untilStill,
  usePlayground,
} from "./support/index.js";

const playground = usePlayground();
const STILL_PHONE = { ...PHONE, reducedMotion: "reduce" };

async function assertOnFirstScreen(page, ...selectors) {
  await untilStill(page);
  assert.equal(await page.evaluate(() => scrollY), 0);
  for (const selector of selectors) {
    const { y, height } = await page.locator(selector).boundingBox();
    assert.ok(y >= 0 && y + height <= PHONE.viewport.height, `${selector} spans ${y} to ${y + height}`);
  }
}

test("one tap starts ten rounds, each in view, and the challenge link carries them", async (t) => {
  const page = await playground.open(t, "", STILL_PHONE);
  await page.getByRole("navigation", { name: "Playground" }).getByRole("button", { name: "Try it" }).tap();
  for (let round = 1; round <= 10; round++) {
    // People are tapped once with the ties in sight, and once without.
    if (round === 1 || round === 10) await pickPeople(page, await spotPeople(page, 5));
    else await press(page, "Fill at random");
    assert.equal((await picksIn(page)).length, 5);
    await assertOnFirstScreen(page, "#surface", "#game-status", "#take-turn");
    await press(page, "Start the cascade");
    if (round < 10) await sees(page, new RegExp(`Round ${round}: you reached \\d+, RSB \\d+`));
  }
  await sees(page, "of the 5 most influential people");
  await assertOnFirstScreen(page, "#narration", "#surface", "#hubs-missed", "#game-over");
  assert.deepEqual(await axeFindings(page), []);

  const yours = (await state(page)).agents.find(({ name }) => name === "you").total;
  const [rsb] = await cliTotals(10, "--agents=rsb");
  const verdict =
    yours === rsb.total
      ? `at ${yours} each`
      : `${yours > rsb.total ? "beat" : "lost to"} RSB, ${yours} to ${rsb.total}`;
  await sees(page.locator("#narration"), verdict);

  const friend = await playground.blank(t, STILL_PHONE);
  await friend.goto(await page.getByLabel("Challenge link").inputValue());
  await ready(friend);
  await sees(friend, `Your challenger reached ${yours} people.`);
  await assertOnFirstScreen(friend, "#surface", "#take-turn");
  assert.deepEqual([...page.problems, ...friend.problems], []);
});

test("by keyboard the focus stays put, and each result is announced", async (t) => {
  const page = await playground.open(t, "#preset=tiny&tab=play&rounds=2", { reducedMotion: "reduce" });
  const announced = (text) =>
    page.locator('#game-status[aria-live="polite"]').filter({ hasText: text }).waitFor({ state: "attached" });
  await page.getByRole("button", { name: "Fill at random" }).focus();
  for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await announced(/Round 1: you reached \d+.*Now the ties are hidden/);
  for (const key of ["Shift+Tab", "Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await announced(/You (beat|lost to|drew with) RSB/);
  assert.equal(await page.evaluate(() => document.activeElement.id), "panel");
  assert.deepEqual(page.problems, []);
});

test("a name that is added leaves its box, and one that is refused stays to be corrected", async (t) => {
  const page = await playground.open(t, "#tab=play&k=3");
  const box = page.getByLabel("Add by name");
  await box.click();
  for (const [keys, left, picks, complaint] of [
    ["60", "", ["#60"]],
    ["180", "", ["#60", "#180"]],
    ["180", "180", ["#60", "#180"], "already picked “180”"],
    ["0", "1800", ["#60", "#180"], "Nobody in this network is called “1800”"],
    [["Backspace", "Backspace"], "", ["#60", "#180", "#18"]],
    ["7", "7", ["#60", "#180", "#18"], "Remove one to make room"],
  ]) {
    for (const key of [...keys, "Enter"]) await page.keyboard.press(key);
    assert.equal(await box.inputValue(), left);
    assert.deepEqual(await picksIn(page), picks);
    if (complaint) await sees(page.getByRole("alert"), complaint);
    else assert.equal(await page.getByRole("alert").count(), 0);
  }
  assert.deepEqual(page.problems, []);
});

for (const [gesture, device] of Object.entries({ click: BLOG, tap: PHONE })) {
  test(`in an embed, a ${gesture} picks a person and another puts them back`, async (t) => {
    const address = "embed.html#preset=tiny&agents=rsb&rounds=4&show=graph,game";
    const page = await playground.open(t, address, { ...device, reducedMotion: "reduce" });
    const [first, second, third] = await spotPeople(page, 3);
    await pickPeople(page, [first, second]);
    await pressAt(page, first);
    assert.deepEqual(await picksIn(page), [second.name]);
    await pickPeople(page, [third]);
    await press(page, "Start the cascade");
    await sees(page, /Round 1: you reached \d+/);
    const played = page.getByRole("list", { name: "What your last seeds gained" }).locator("bdi");
    await played.first().waitFor(); // once the cascade has ended
    assert.deepEqual(await played.allTextContents(), [second.name, third.name]);
    assert.deepEqual(page.problems, []);
  });
}
