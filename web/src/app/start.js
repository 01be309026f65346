// Starts the Go program and connects it to the document.

import { fetchNetwork, siteNetworks, siteURL } from "../boot/assets.js";
import { isOneFile } from "../boot/manifest.js";
import { runPage } from "../boot/page.js";
import { toHash } from "../boot/settings.js";
import { handOver } from "../start/handover.js";
import { fetchPrepared, prefetchPrepared } from "../start/prepared.js";
import { saveOneFile, saveSiteZip } from "../takeaway/copies.js";
import { createAddress, createAddressBar, startingLink } from "./address.js";
import { createAPI } from "./api.js";
import { listenToControls, listenToKeys } from "./controls.js";
import { device } from "./device.js";
import { copyField, download, listenToFiles } from "./files.js";
import { createFrameLoop } from "./frames.js";
import { startJob } from "./jobs.js";
import { createScreen, watchDisplay } from "./screen.js";
import { listenToSurface } from "./surface.js";
import { createTypesetter } from "./text.js";

/** @import { FirstPaint } from "../start/firstpaint.js" */
/** @import { Address } from "./address.js" */
/** @import { Engine } from "./engine" */

/**
 * @typedef {object} Options
 * @property {boolean} embedded
 * @property {Address} [address] where the link is kept, if not in the address bar
 * @property {FirstPaint} firstPaint what shows until the playground runs
 */

/** @param {Options} options */
export function startApp(options) {
  const events = new EventTarget();
  return createAPI(startEngine(options, events), events);
}

/**
 * @param {Options} options
 * @param {EventTarget} events
 * @returns {Promise<Engine>}
 */
async function startEngine(
  { embedded, address = createAddress(startingLink(), createAddressBar()), firstPaint },
  events,
) {
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  const canvasHolder = Object.assign(document.createElement("div"), { className: "canvas-holder" });
  const host = createHost(embedded, address, events);
  /** @type {Promise<Engine>} */
  const connected = new Promise((resolve) => Object.assign(host, { connect: resolve }));
  prefetchPrepared(address.read());
  const page = await runPage({
    container: canvasHolder,
    host,
    painted: firstPaint.painted(),
    onProgress: firstPaint.showProgress,
    onExit: () => showExit(root),
    onContextLost: () => connected.then((engine) => engine.act("context-lost", "")),
  });
  const [engine] = await Promise.all([connected, firstPaint.painted()]);
  const screen = createScreen(root, canvasHolder, engine);
  const handover = handOver(firstPaint, {
    engine,
    events,
    screen,
    draw: page.drawFrame,
    isWhole: page.isWhole,
    hasWebGL: page.hasWebGL,
  });

  const turns = new MessageChannel(); // unlike timers, it is neither delayed nor throttled
  turns.port1.onmessage = () => engine.runPosted();
  Object.assign(host, {
    post: () => turns.port2.postMessage(null),
    ...handover.screen,
    wake: createFrameLoop(root, handover.engine, handover.draw),
    ...createTypesetter(root),
  });

  watchDisplay(engine);
  listenToControls(document.body, engine);
  listenToKeys(document, engine);
  listenToSurface(root, engine, embedded);
  if (!embedded) listenToFiles(document, engine);
  address.onChange((link) => engine.openLink(link));
  engine.openLink(address.read());
  return engine;
}

/**
 * What Go may ask of the browser; wasm/page/host.go is the other side.
 * @param {boolean} embedded
 * @param {Address} address
 * @param {EventTarget} events
 */
function createHost(embedded, address, events) {
  return {
    embedded,
    isOneFile,
    siteURL: siteURL("./"),
    siteNetworks: siteNetworks.map((network) => ({ ...network, link: toHash(network.settings) })),
    cores: navigator.hardwareConcurrency || 2,
    setLink: address.write,
    addHistoryEntry: address.keep,
    device,
    startJob,
    fetchNetwork,
    fetchPrepared,
    copyField,
    saveOneFile,
    saveSiteZip,
    /** @param {string} theme */
    setTheme: (theme) => document.documentElement.setAttribute("data-theme", theme),
    /** @type {(name: string, type: string, bytes: Uint8Array<ArrayBuffer>) => void} */
    download: (name, type, bytes) => download(name, new Blob([bytes], { type })),
    /** @type {(type: string, detail: unknown) => void} */
    emit: (type, detail) => queueMicrotask(() => events.dispatchEvent(new CustomEvent(type, { detail }))),
  };
}

/** @param {HTMLElement} root */
function showExit(root) {
  const message = Object.assign(document.createElement("p"), { className: "card notice problem", role: "alert" });
  message.textContent = "The simulation has stopped, perhaps for want of memory. Reload the page to start it again.";
  root.replaceChildren(message);
}
