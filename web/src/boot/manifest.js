// What this page's release consists of. The build writes it into every page.

/** @type {SiteManifest} */
export const manifest = JSON.parse(
  document.querySelector('meta[name="cascadelab-site"]')?.getAttribute("content") ?? "{}",
);

/** A frame sandboxed without allow-same-origin counts even its own site as foreign. */
export const isSandboxed = window.origin === "null";

/**
 * Returns the full address of one of the site's files, wherever the site is hosted.
 * @param {string} path
 */
export function siteURL(path) {
  return new URL(path, location.href).href;
}
