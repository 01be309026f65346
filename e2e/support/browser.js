// Chromium, and pages that remember what went wrong in them.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const BLOG = { viewport: { width: 680, height: 800 } };
export const PHONE = { viewport: { width: 375, height: 667 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

/**
 * Generous, because software WebGL on a busy machine is slow. A passing test never waits this long.
 * Set PATIENCE, in milliseconds, to hear of a failure sooner.
 */
export const PATIENCE = Number(process.env.PATIENCE ?? 120_000);

const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Returns the path of the first of these programs that is installed. */
export function findProgram(...names) {
  const folders = process.env.PATH.split(delimiter);
  const path = names.flatMap((name) => folders.map((dir) => join(dir, name))).find(existsSync);
  if (!path) throw new Error(`${names[0]} is not on PATH: run \`make test-tools\``);
  return path;
}

const chromiumPath = () => process.env.CHROMIUM || findProgram("chromium", "chromium-browser", "google-chrome");

export function launch(extraFlags = []) {
  return chromium.launch({ executablePath: chromiumPath(), args: [...FLAGS, ...extraFlags] });
}

/**
 * Opens a blank page with a profile of its own; `options` are those of Playwright's newContext.
 * `page.problems` collects console errors and warnings, and uncaught exceptions.
 */
export async function newPage(browser, options = {}) {
  const page = await browser.newPage({ ...DESKTOP, ...options });
  page.setDefaultTimeout(PATIENCE);
  page.hasTouch = options.hasTouch ?? false;
  page.problems = [];
  page.on("pageerror", (error) => page.problems.push(error.stack ?? String(error)));
  page.on("console", (message) => {
    // Software WebGL remarks on its own speed whenever a test reads pixels.
    const isDriverChatter = message.text().includes("GPU stall due to ReadPixels");
    if (["error", "warning"].includes(message.type()) && !isDriverChatter) page.problems.push(message.text());
  });
  return page;
}

/** Waits until the playground in a page or frame is ready. */
export async function ready(page) {
  await page.waitForFunction(() => window.cascadelab, null, { polling: 50 });
  await page.evaluate(() => window.cascadelab.ready.then(() => {}));
}

/** Resolves to axe-core's serious and critical findings in a page or frame, one line each. */
export async function axeFindings(page) {
  // Evaluated, since the page's security policy would refuse a script tag.
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  // Text that is fading in has less contrast than it will.
  await page.evaluate(() =>
    Promise.allSettled(
      document.getAnimations().map(({ effect, finished }) => effect.getTiming().duration > 0 && finished),
    ).then(() => {}),
  );
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false, preload: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, help, nodes }) => nodes.map(({ target }) => `${id}: ${help}: ${target}`));
}
