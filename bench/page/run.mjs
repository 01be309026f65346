// The page at scale: a file of 100,000 nodes and 1,000,000 arcs, and seeking in a long run.
//
// Tasks are timed by the main thread's own CPU clock, with Chromium's software rasteriser turned off.
// Memory is the peak resident size of the tab's process, workers included, so this needs Linux.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { find, launch, newPage, press, ready, scratchDir, seek, sees, serve } from "../../e2e/support/index.js";
import { longestTask } from "../../e2e/support/meters.js";

const NODES = 100_000;
const ARCS = 1_000_000;

/** Writes a network with communities and heavy-tailed out-degrees, the same each time. */
function writeNetwork() {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const arcs = new Set();
  for (let node = 0; arcs.size < ARCS; node++) {
    const source = node < NODES ? node : Math.floor(random() * 50) * 2000 + Math.floor(random() ** 3 * 2000);
    const target = Math.floor(random() < 0.93 ? source - (source % 2000) + random() * 2000 : random() * NODES);
    if (source !== target) arcs.add(`${source} ${target}`);
  }
  const path = join(scratchDir(), "large.txt");
  writeFileSync(path, [...arcs].join("\n"));
  return path;
}

async function peakMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peak = ({ id }) => Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s+(\d+)/)[1]) / 1000;
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peak));
}

async function inspect(page) {
  await seek(page, 90);
  await press(page, "Debug");
  await page.locator("#plot-tree [data-node]").last().click();
  await press(page, "Block it");
  await find(page, "77777");
  await press(page, "Heat map");
  await sees(page, "Choice or luck?");
  await press(page, "Fit the whole network");
  const box = await page.locator("#surface").boundingBox();
  await page.mouse.move(box.x + 300, box.y + 200, { steps: 10 });
  for (let i = 0; i < 8; i++) await page.mouse.wheel(0, -120);
  await page.mouse.down();
  await page.mouse.move(box.x + 100, box.y + 300, { steps: 20 });
  await page.mouse.up();
  await press(page, "Inside RSB");
  await page.locator("#most-influential tbody tr").first().waitFor();
}

async function measureScale(browser, url, what, open) {
  const page = await newPage(browser);
  await page.goto(`${url}#stage=1`);
  await ready(page);
  let seconds;
  const phases = {
    loading: async () => {
      const start = performance.now();
      await open(page);
      await page.locator("#task-layout").waitFor();
      await page.locator("#task-layout").waitFor({ state: "detached" });
      await ready(page);
      seconds = (performance.now() - start) / 1000;
    },
    playing: async () => {
      await page.evaluate(() => window.cascadelab.seek(60).then(window.cascadelab.play));
      await page.waitForFunction(() => window.cascadelab.state().stage > 66, null, { polling: 200 });
    },
    inspecting: () => inspect(page),
  };
  const tasks = [];
  for (const [name, work] of Object.entries(phases))
    tasks.push(`${(await longestTask(page, work)).toFixed(0)} ms ${name}`);
  if (page.problems.length > 0) throw new Error(page.problems.join("\n"));
  console.log(`| ${what}: until laid out, with the oracle | ${seconds.toFixed(1)} s | – | – |`);
  console.log(`| ${what}: longest main-thread task | ${tasks.join(", ")} | – | – |`);
  console.log(`| ${what}: peak memory of the tab | ${(await peakMegabytes(browser)).toFixed(0)} MB | – | – |`);
  await page.close();
}

async function measureSeeking(browser, url, preset) {
  const page = await newPage(browser);
  await page.goto(`${url}#preset=${preset}&stages=1000&stage=1000`);
  await ready(page);
  await page.waitForTimeout(3000); // a reader's first look, in which the page prepares its checkpoints
  const times = await page.evaluate(async () => {
    const all = [];
    for (let i = 1; i <= 41; i++) {
      const start = performance.now();
      await window.cascadelab.seek(1 + ((i * i * 379) % 1000));
      all.push(performance.now() - start);
      await new Promise(requestAnimationFrame);
    }
    return all.sort((a, b) => a - b);
  });
  const ours = `${times[20].toFixed(0)} ms median, ${times[40].toFixed(0)} ms at most`;
  console.log(`| Seeking at random in 1,000 stages of ${preset} | ${ours} | – | – |`);
  await page.close();
}

const server = await serve();
const browser = await launch(["--disable-gl-drawing-for-tests"]);
try {
  const path = writeNetwork();
  await measureScale(browser, server.url, "Page, a file of 100,000 nodes and 1,000,000 arcs", async (page) => {
    await press(page, "Open");
    await page.getByLabel("Choose a file").setInputFiles(path);
  });
  await measureScale(browser, server.url, "Page, the same size generated, changing each stage", (page) =>
    page.evaluate(() => location.assign("#nodes=100000&degree=10&communities=50")),
  );
  for (const preset of ["default", "paper"]) await measureSeeking(browser, server.url, preset);
} finally {
  await browser.close();
  server.close();
}
