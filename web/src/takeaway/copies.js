// Copies of the playground to take away: one HTML file, or the whole site as a zip.
// They are put together here, not in Go, whose memory would grow by their size for good.

import { download } from "../app/files.js";
import { toBase85 } from "../boot/base85.js";
import { download as inflate, load } from "../boot/download.js";
import { manifest, siteURL } from "../boot/manifest.js";
import { gzip, zip } from "./zip.js";

const HEAD_START = '<meta charset="utf-8">';
const LEDGER = "cascadelab-files.json";

/**
 * @typedef {object} OneFile
 * @property {string} name of the file to save
 * @property {boolean} isFigure
 * @property {string} address the site's public address, or ""
 * @property {string} link
 * @property {Uint8Array<ArrayBuffer> | null} savedRun what the link's graph stands for
 */

/**
 * Does what Site.OneFile does in Go, and resolves to the file's size.
 * @param {OneFile} request
 */
export async function saveOneFile({ name, isFigure, address, link, savedRun }) {
  const { figureShell, playgroundShell } = manifest.assets;
  const shell = await new Response(await inflate((isFigure ? figureShell : playgroundShell).url)).text();
  const files = await Promise.all(
    manifest.carried.map(async (url) => ({
      url,
      bytes: new Uint8Array(await new Response(await load(url)).arrayBuffer()),
    })),
  );
  for (const file of files) {
    // A host that labels a file with Content-Encoding has had the browser inflate it.
    if (file.url.endsWith(".gz") && file.bytes[0] !== 0x1f) file.bytes = await gzip(new Blob([file.bytes]));
  }
  const opening = savedRun ? { link, file: "run.json", url: "run.json.gz" } : { link };
  if (savedRun && opening.url) files.push({ url: opening.url, bytes: await gzip(new Blob([savedRun])) });
  files.sort((a, b) => a.bytes.length - b.bytes.length);

  const own = manifestTag({ ...manifest, address, opening, originals: undefined, isOneFile: true, networks: [] });
  const page = shell.replace(HEAD_START, () => `${HEAD_START}\n${own}`);
  const end = page.lastIndexOf("</body>");
  const blocks = files.map(
    ({ url, bytes }) =>
      `<script type="application/octet-stream" data-file="${url}" data-size="${bytes.length}">` +
      `${toBase85(bytes)}</script>\n`,
  );
  const file = new Blob([page.slice(0, end), ...blocks, page.slice(end)], { type: "text/html" });
  download(name, file);
  return file.size;
}

/**
 * Saves the files that `cascadelab site` writes.
 * @param {string} name of the archive
 * @param {string} address where they will be published, or ""
 */
export async function saveSiteZip(name, address) {
  const ledger = await (await fetchOwn(LEDGER)).json();
  const files = new Map([[LEDGER, new Blob([JSON.stringify({ ...ledger, previous: [] })])]]);
  for (const path of ledger.current) {
    let content = await (await fetchOwn(path)).blob();
    const [first] = new Uint8Array(await content.slice(0, 1).arrayBuffer());
    if (path.endsWith(".gz") && first !== 0x1f) content = new Blob([await gzip(content)]);
    files.set(path, path.endsWith(".html") ? new Blob([readdressed(await content.text(), address)]) : content);
  }
  download(name, await zip(files));
}

/** @param {string} path */
async function fetchOwn(path) {
  const response = await fetch(siteURL(path), { cache: "no-cache" }).catch(() => null);
  if (response?.ok) return response;
  const cause = response ? `status ${response.status}` : "no connection";
  throw new Error(`Could not fetch the site's file ${path} (${cause}), so no zip was written.`);
}

/**
 * Gives a page another public address, in its manifest and its link preview.
 * @param {string} html
 * @param {string} address
 */
function readdressed(html, address) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const tag = page.querySelector('meta[name="cascadelab-site"]');
  /** @type {SiteManifest} */
  const own = { ...JSON.parse(tag?.getAttribute("content") ?? "{}"), address, originals: undefined };
  tag?.setAttribute("content", JSON.stringify(own));
  page.querySelector('meta[property="og:image"]')?.setAttribute("content", address + own.assets.preview?.url);
  return `<!doctype html>\n${page.documentElement.outerHTML}`;
}

/** @param {SiteManifest} own */
function manifestTag(own) {
  return Object.assign(document.createElement("meta"), { name: "cascadelab-site", content: JSON.stringify(own) })
    .outerHTML;
}
