// The networks that come with the site, and networks from elsewhere.

import { download } from "./download.js";
import { heldFile } from "./held.js";
import { isOneFile, isSandboxed, manifest, siteURL } from "./manifest.js";

export { siteURL };

/** What `cascadelab site --graph` added. */
export const siteNetworks = manifest.networks;

/**
 * Fetches what `#graph=` names: a file in memory, the one that the page carries, one of
 * siteNetworks, or an address, which may be relative to the site.
 * @param {string} source
 * @param {AbortSignal} [signal]
 * @returns {Promise<File>}
 */
export async function fetchNetwork(source, signal) {
  const held = heldFile(source);
  if (held) return held;
  const listed = listedFile(source);
  if (listed) return new File([await new Response(await download(listed.url)).blob()], listed.file);
  if (source.startsWith("local:")) throw new Error(`This page does not hold ${source}.`);
  if (isOneFile) throw new Error(`This file makes no requests: download ${source} yourself, and open it here.`);

  const url = webAddress(source);
  // A foreign page that frames this one hears its error messages, so it gets no use of the reader's cookies.
  const credentials = window === top || window.frameElement ? "same-origin" : "omit";
  const response = await fetch(url, { signal, credentials, referrerPolicy: "no-referrer" }).catch((error) =>
    Promise.reject(signal?.aborted ? error : new Error(`Could not fetch ${url}: ${likelyCause(url)}.`)),
  );
  if (!response.ok) {
    const status = `${response.status} ${response.statusText}`.trim();
    throw new Error(`Could not fetch ${url}: the server answered ${status}.`);
  }
  const content = await response.blob().catch(() => Promise.reject(new Error(`The download of ${url} broke off.`)));
  return new File([content], url.pathname.split("/").pop() || url.hostname);
}

/** @param {string} source */
function listedFile(source) {
  const original = manifest.originals?.files.find(({ file }) => source === `local:${file}`);
  if (original) return original;
  const { link, url, file = "" } = manifest.opening ?? {};
  if (url && source === new URLSearchParams(link).get("graph")) return { url, file };
  return siteNetworks.find(({ name }) => name === source);
}

/** @param {string} source */
function webAddress(source) {
  try {
    const url = new URL(siteURL(source));
    if (url.protocol === "https:" || url.protocol === "http:") return url;
  } catch {
    // Reported below, like any other address that cannot be fetched.
  }
  throw new Error(`graph must be an http or https address, or one of this site's networks, not "${source}".`);
}

/**
 * Browsers do not tell a script why a fetch failed.
 * @param {URL} url
 */
function likelyCause(url) {
  if (location.protocol === "https:" && url.protocol === "http:") {
    return "a page served over https may not read an http address";
  }
  if (url.origin === location.origin && !isSandboxed) return "the server did not answer";
  const remedy = "CORS: it must send Access-Control-Allow-Origin";
  return `the server did not answer, or does not let other sites read the file (${remedy})`;
}
