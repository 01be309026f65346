// Retakes the pictures in docs/pictures: `make screenshots`.

import { join } from "node:path";
import { find, launch, newPage, press, ready, repoRoot, sees, serve } from "./support/index.js";

const server = await serve();
const browser = await launch();

async function take(name, hash, selectors, prepare = async () => {}) {
  const page = await newPage(browser, { viewport: { width: 1280, height: 780 }, deviceScaleFactor: 1.5 });
  await page.goto(`${server.url}#${hash}`);
  await ready(page);
  await prepare(page);
  await page.mouse.move(0, 0);
  await page.evaluate(() => {
    document.activeElement.blur();
    scrollTo(0, 0);
  });
  await page.waitForTimeout(1500);
  const [first, last] = await Promise.all(selectors.map((selector) => page.locator(selector).boundingBox()));
  const [x, y] = [first.x - 8, first.y - 8];
  const clip = { x, y, width: last.x + last.width + 8 - x, height: last.y + last.height + 8 - y };
  await page.screenshot({ path: join(repoRoot, "docs", "pictures", `${name}.png`), clip, fullPage: true });
  await page.close();
}

try {
  await take("playground", "stage=48", [".masthead", "#tab"]);
  await take("luck", "stage=40&tab=debug", ["#network", "#tab"], async (page) => {
    await press(page, "Heat map");
    await sees(page, "Choice or luck?");
  });
  await take("beliefs", "stage=40&tab=beliefs", ["#network", "#tab"], (page) => press(page, "2"));
  await take("what-if", "stage=40&tab=debug", ["#network", "#tab"], async (page) => {
    await find(page, "120");
    await press(page, "Swap it in for seed 2");
  });
  await take("why-not", "stage=40&tab=debug&node=61", ["#network", "#tab"]);
} finally {
  await browser.close();
  server.close();
}
