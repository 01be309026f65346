// The form, the API and the first screen show the page's one state.

import assert from "node:assert/strict";
import { test } from "node:test";
import { downloaded, PHONE, press, sees, state, untilLinkHas, untilStill, usePlayground } from "./support/index.js";

const playground = usePlayground();

test("a refused edit does not outlive its error, and the API resolves to the state", async (t) => {
  const page = await playground.open(t, "#preset=tiny&agents=rsb&stage=1");
  await page.getByText("More settings").click();
  const stages = page.getByLabel("Stages, T", { exact: true });
  await stages.fill("abc");
  await stages.press("Enter");
  await sees(page.getByRole("alert"), "stages must be a whole number");
  await page.getByLabel("Random seed", { exact: true }).fill("007");
  await page.keyboard.press("Enter");
  await untilLinkHas(page, "seed", "7");
  assert.equal(await stages.inputValue(), "100");
  assert.equal(await page.getByLabel("Random seed", { exact: true }).inputValue(), "7");

  const onlyAgent = page.getByRole("checkbox", { name: "RSB" });
  for (let tries = 0; tries < 2; tries++) {
    await onlyAgent.click();
    await sees(page.getByRole("alert"), "at least one agent");
    assert.equal(await onlyAgent.isChecked(), true);
  }

  const answers = await page.evaluate(async () => {
    const lab = window.cascadelab;
    return [await lab.load("preset=tiny&stages=9&stage=2"), await lab.seek(4), await lab.play(), await lab.pause()];
  });
  const summaries = answers.map(({ stage, stages, playing }) => `${stage}/${stages} ${playing}`);
  assert.deepEqual(summaries, ["2/9 false", "4/9 false", "5/9 true", "5/9 false"]);
  assert.deepEqual(answers[3], await state(page));
  assert.deepEqual(page.problems, []);
});

test("a phone's first screen has the narration, the network, the race and a way to play", async (t) => {
  const page = await playground.open(t, "#stage=16", PHONE);
  await sees(page, "RSB finds a hub");
  await untilStill(page);
  for (const part of ["#narration", "#surface", "#plot-race svg", "#play", ".masthead .primary"]) {
    const { y, height } = await page.locator(part).boundingBox();
    assert.ok(height > 20 && y + height <= PHONE.viewport.height, `${part} ends at ${y + height}`);
  }
});

test("Share's preview ends up with the live picture alone, and its buttons give files", async (t) => {
  const page = await playground.open(t, "#stage=40&tab=debug&node=61");
  await press(page, "Share");
  const preview = page.frameLocator("#preview");
  await preview.locator("#viewport canvas").waitFor();
  await preview.locator(".first-picture").waitFor({ state: "detached" });
  for (const [button, start] of Object.entries({ GraphML: /<graphml/, GEXF: /<spell /, "Ties (CSV)": /^source,/ })) {
    assert.match(String(await downloaded(page, () => press(page, button))), start);
  }
  assert.deepEqual(page.problems, []);
});
