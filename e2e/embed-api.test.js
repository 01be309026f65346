// Driving an embed from the page around it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { cliTotals, GAP, liveFrame, publish, usePlayground, wasmRequests } from "./support/index.js";

const lab = usePlayground({ start: publish });

async function read(t, body) {
  const page = await lab.blank(t);
  lab.server.requests.length = 0;
  await page.goto(lab.server.post(body));
  return page;
}

/** Markup for a plain iframe, with ask() and heard as a host would write them from the manual. */
function plainFrame(hash, attributes = "") {
  return `<script>
    const heard = [];
    addEventListener("message", ({ data }) => heard.push(data));
    async function ask(message) {
      const id = Math.random();
      frames[0].postMessage({ cascadelab: 1, id, ...message }, "*");
      while (!heard.some((reply) => reply.id === id)) await new Promise((resolve) => setTimeout(resolve, 20));
      return heard.find((reply) => reply.id === id);
    }
    </script>
    <iframe title="Figure" src="${lab.url}embed.html#${hash}" width="680" height="400" ${attributes}></iframe>`;
}

test("the element seeks, loads, plays and pauses, and reports each stage", async (t) => {
  const page = await read(t, '<cascade-lab id="figure" preset="tiny" k="3" agents="rsb,ucb" stage="1"></cascade-lab>');
  await page.evaluate(() => figure.ready);
  assert.deepEqual(await page.evaluate(() => figure.seek(7)), {
    stage: 7,
    stages: 100,
    playing: false,
    agents: await cliTotals(7, "--preset=tiny", "--k=3", "--agents=rsb,ucb"),
  });

  const heard = await page.evaluate(async () => {
    await figure.load({ preset: "tiny", stages: 9, agents: ["rsb"], speed: 5, autoplay: false, stage: 1 });
    const stages = [];
    await new Promise((resolve) => {
      figure.addEventListener("stage", ({ detail }) => stages.push(detail.stage) && detail.stage >= 4 && resolve());
      figure.play();
    });
    await figure.pause();
    return stages;
  });
  assert.deepEqual(heard, heard.toSorted());
  assert.ok(heard.length > 1, `${heard}`);
  assert.deepEqual(await page.evaluate(() => [figure.state().stages, figure.state().playing]), [9, false]);

  await assert.rejects(
    page.evaluate(() => figure.load({ gamma: 7 })),
    /gamma must be a number from 0 to 1/,
  );
  assert.deepEqual(page.problems, []);
});

test("attributes are followed without waking a figure, and a command wakes one far off screen", async (t) => {
  const page = await read(t, `${GAP.repeat(4)}<cascade-lab id="figure" class="wide" preset="tiny"></cascade-lab>`);
  await page.evaluate(() => {
    figure.setAttribute("stages", "12");
    figure.setAttribute("height", "321");
    return figure.pause();
  });
  assert.equal(await page.evaluate(() => figure.offsetHeight), 321);
  assert.equal(wasmRequests(lab.server.requests).length, 0);

  const { stage, stages } = await page.evaluate(() => figure.seek(3));
  assert.deepEqual([stage, stages], [3, 12]);
  const changed = await page.evaluate(() => {
    figure.setAttribute("stages", "15");
    return figure.seek(14);
  });
  assert.deepEqual([changed.stage, changed.stages], [14, 15]);
  assert.deepEqual(await page.evaluate(() => [scrollY, history.length]), [0, 2]);
  assert.deepEqual(page.problems, []);
});

test("a mistyped attribute is named in the figure", async (t) => {
  const page = await read(t, '<cascade-lab preset="tiny" gama="0.5"></cascade-lab>');
  await (await liveFrame(page)).getByText("gama is not a setting").waitFor();
});

test("a plain iframe obeys well-formed messages from its parent, and no others", async (t) => {
  const page = await read(t, `${plainFrame("preset=tiny&stage=2")}<iframe title="Another guest"></iframe>`);
  await page.waitForFunction(() => heard.some(({ event }) => event === "ready"));
  assert.equal(await page.evaluate(() => heard[0].event), "hello");
  for (const [message, complaint] of [
    [{ cascadelab: 2, command: "play" }, /version 1/],
    [{ command: "constructor" }, /must be one of/],
    [{ command: "seek", stage: "3" }, /whole number/],
    [{ command: "load", settings: { k: { nested: 1 } } }, /needs settings/],
    [{ command: "load" }, /needs settings/],
  ]) {
    assert.match((await page.evaluate((sent) => ask(sent), message)).error, complaint);
  }
  await page.frames()[2].evaluate(() => parent.frames[0].postMessage({ cascadelab: 1, command: "play" }, "*"));
  await page.evaluate(() => frames[0].postMessage("somebody else's message", "*"));
  const { state } = await page.evaluate(() => ask({ command: "state" }));
  assert.deepEqual([state.stage, state.playing], [2, false]);
  assert.equal((await page.evaluate(() => ask({ command: "seek", stage: 5 }))).state.stage, 5);
  assert.deepEqual(page.problems, []);
});

test("it works, worker and all, sandboxed on a server without CORS, where storage is blocked too", async (t) => {
  const page = await read(t, plainFrame("preset=tiny&stages=10&agents=rsb,oracle", 'sandbox="allow-scripts"'));
  const frame = await liveFrame(page);
  await assert.rejects(
    frame.evaluate(() => localStorage),
    /sandboxed/,
  );
  const { state } = await page.evaluate(() => ask({ command: "seek", stage: 10 }));
  assert.deepEqual(state.agents, await cliTotals(10, "--preset=tiny", "--stages=10", "--agents=rsb,oracle"));
  assert.equal(await frame.locator("canvas").count(), 1);
  assert.deepEqual(page.problems, []);
});

test("the element works under its host's strict security policy", async (t) => {
  const policy = `default-src 'none'; frame-src ${lab.url}; script-src ${lab.url}; img-src 'self'`;
  const page = await lab.blank(t);
  const again = `<script src="${lab.url}cascade-lab.js"></script>`;
  await page.goto(lab.server.post(`${again}<cascade-lab preset="tiny" height="300"></cascade-lab>`, policy));
  await liveFrame(page);
  assert.equal((await page.locator("iframe").boundingBox()).height, 300);
  assert.deepEqual(page.problems, []);
});
