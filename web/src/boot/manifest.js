// What this page's release consists of. The build writes it into every page.

/** @type {SiteManifest} */
export const manifest = JSON.parse(
  document.querySelector('meta[name="cascadelab-site"]')?.getAttribute("content") ?? "{}",
);

/** A frame sandboxed without allow-same-origin counts even its own site as foreign. */
export const isSandboxed = window.origin === "null";

/** The page has all of its files inside it, and makes no request. */
export const isOneFile = manifest.isOneFile === true;

/**
 * Returns the full address of one of the site's files, wherever the site is hosted. A one file
 * that knows of no site gives "".
 * @param {string} path
 */
export function siteURL(path) {
  const base = isOneFile ? manifest.address : location.href;
  return base ? new URL(path, base).href : "";
}

/**
 * Returns the settings to start with, without the "#". An address that names a network says everything, as those
 * that the page writes do. Any other changes the settings that the page carries.
 */
export function openingLink(hash = location.hash.slice(1)) {
  const asked = new URLSearchParams(hash);
  const opening = manifest.originals ?? manifest.opening;
  if (!opening || asked.has("preset") || asked.has("graph")) return hash;
  const carried = new URLSearchParams(opening.link);
  return String(new URLSearchParams({ ...Object.fromEntries(carried), ...Object.fromEntries(asked) }));
}
