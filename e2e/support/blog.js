// A writer's setting: the site under a sub-path of a plain file server, and posts on another origin.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ready } from "./browser.js";
import { cli, scratchDir } from "./cli.js";
import { serveFolder } from "./files.js";

/**
 * Runs `cascadelab site` with the given flags and serves the result under /some/lab/.
 * Resolves to {url, dir, requests, post, upload, close}.
 */
export async function publish(flags = [], serverOptions = {}) {
  const root = scratchDir();
  const dir = join(root, "some", "lab");
  const { status, stderr } = await cli("site", "--out", dir, ...flags);
  if (status !== 0) throw new Error(`cascadelab site: ${stderr}`);
  const site = await serveFolder(root, serverOptions);
  const url = `${site.url}some/lab/`;
  const postsDir = scratchDir();
  const blog = await serveFolder(postsDir, { host: "localhost" });
  let posts = 0;
  return {
    url,
    dir,
    requests: site.requests,
    /** Publishes a post that loads the element's script, perhaps under a security policy, and returns its address. */
    post(body, policy) {
      const name = `post-${++posts}.html`;
      writeFileSync(
        join(postsDir, name),
        `<!doctype html><html lang="en"><meta charset="utf-8"><title>A post</title>
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <style>body { max-width: 680px; margin: auto }</style>
        ${policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">` : ""}
        <body><script src="${url}cascade-lab.js"></script>${body}`,
      );
      return blog.url + name;
    },
    /** Puts a file beside the posts. */
    upload: (name, content) => writeFileSync(join(postsDir, name), content),
    close() {
      site.close();
      blog.close();
    },
  };
}

/** Empty room in a post, several screens tall. */
export const GAP = '<div style="height: 3000px"></div>';

/** Resolves to the frame inside the nth iframe of a page, counting those inside elements. */
export async function frameOf(page, nth = 0) {
  return (await page.locator("iframe").nth(nth).elementHandle()).contentFrame();
}

/** Resolves to the nth embed's frame once its placeholder has given way to the live figure. */
export async function liveFrame(page, nth = 0) {
  const frame = await frameOf(page, nth);
  await frame.waitForFunction(() => window.cascadelab && !document.getElementById("placeholder"), null, {
    polling: 50,
  });
  await ready(frame);
  return frame;
}

/** The requests for the page's wasm, in either of its forms. */
export const wasmRequests = (requests) => requests.filter(({ path }) => /\/page-\w+\.wasm/.test(path));
