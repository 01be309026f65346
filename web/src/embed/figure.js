// An embed's playground, which sleeps behind a placeholder until it is wanted.

import { createAddress } from "../app/address.js";
import { include } from "../boot/download.js";
import { holdFile } from "../boot/held.js";
import { isOneFile, manifest } from "../boot/manifest.js";
import { toHash } from "../boot/settings.js";
import { applyLook } from "./look.js";
import { createPlaceholder } from "./placeholder.js";
import { NOT_STARTED } from "./protocol.js";

/** @import { Snapshot } from "./parking.js" */
/** @import { Report, Settings } from "./protocol.js" */

const options = new URLSearchParams(location.search);

/** @param {URLSearchParams} settings */
function waitsForClick(settings) {
  if (isOneFile) return false;
  const asked = options.get("loading");
  if (asked === "click" || asked === "visible") return asked === "click";
  if (Reflect.get(navigator, "connection")?.saveData) return true;
  // With no autoplay and no moment to show, the poster is all that there is to see.
  return /^(0|f|false)$/i.test(settings.get("autoplay") ?? "") && !settings.has("stage");
}

/** The keys under which a link may name the host's file, other than `graph`. */
const FILE_KEYS = ["network-file", "picks-file", "log-file"];

/**
 * Returns a link with some values replaced, and those that are "" removed. The others stay as they were written,
 * so that the playground can still say what is wrong with them.
 * @param {string} link
 * @param {Settings} changes
 */
function amend(link, changes) {
  const changed = new URLSearchParams(toHash(changes));
  const kept = link.split("&").filter((pair) => pair && !changed.has(pair.split("=")[0]));
  return [...kept, String(new URLSearchParams([...changed].filter(([, value]) => value)))].filter(Boolean).join("&");
}

/**
 * @param {Snapshot} opening what to show, with a state if the figure was parked
 * @param {(event: Report["event"], error?: string) => void} announce
 */
export function createFigure(opening, announce) {
  const address = createAddress(opening.link);
  const placeholder = createPlaceholder();
  const settings = () => new URLSearchParams(address.read());
  /** @type {Promise<PlaygroundAPI> | undefined} */
  let starting;
  /** @type {PlaygroundAPI | undefined} */
  let live;
  /** @type {Promise<unknown>} */
  let loading = Promise.resolve();
  let parked = opening.state;
  let startsPaused = parked?.playing === false;
  let needsClick = false;
  /** The value of `graph` that opens the host's file, if it has sent one. */
  let fileAddress = "";
  let showsFile = false;
  let wantsFile = opening.hasFile ?? options.has("file");
  let noteFileArrived = () => {};
  const fileArrived = new Promise((resolve) => (noteFileArrived = () => resolve(null)));

  function depict() {
    applyLook(settings());
    if (starting) return;
    const depicted = settings();
    if (wantsFile) depicted.set("graph", "local:");
    placeholder.depict(depicted);
    needsClick = !parked && waitsForClick(depicted);
    if (needsClick) placeholder.offerStart(manifest.assets.page.size, () => play().catch(() => {}));
  }

  async function start() {
    placeholder.showLoading();
    const { appStyle, embedScript } = manifest.assets;
    const [script] = await Promise.all([include(embedScript.url), include(appStyle.url), wantsFile && fileArrived]);
    /** @param {string} link */
    const write = (link) => {
      address.write(link);
      applyLook(settings());
    };
    /** @type {PlaygroundAPI} */
    const api = Reflect.get(
      script,
      "startApp",
    )({
      embedded: true,
      address: { ...address, write },
      firstPaint: placeholder.firstPaint,
    });
    Object.assign(window, { cascadelab: api });
    api.on("error", (problem) => announce("error", String(Object(problem).message ?? problem)));
    // The run shows long before it is ready, which waits for slow agents.
    await Promise.race([api.ready, new Promise((resolve) => api.on("state", resolve))]);
    if (startsPaused) api.pause();
    live = api;
    api.on("stage", () => announce("stage"));
    api.on("state", () => announce("state"));
    placeholder.remove();
    await api.ready;
    announce("ready");
    return api;
  }

  function wake() {
    if (!starting) {
      starting = start();
      starting.catch((error) => {
        placeholder.showFailure(error);
        announce("error", error.message);
      });
    }
    return starting;
  }

  async function play() {
    await (await wake()).play();
  }

  /**
   * Acts as a change of the frame's address does, but cannot scroll the host or add to its history.
   * @param {Settings} given
   * @param {Blob | null} [file] a network, log or saved run, for these and any later settings that name no network
   */
  function set(given, file) {
    const resumes = file && parked && wantsFile;
    if (!resumes) forgetParking();
    if (file !== undefined) {
      fileAddress = file ? holdFile(file instanceof File ? file.name : "network", file) : "";
      wantsFile = false;
      noteFileArrived();
    }
    address.open(withFile(resumes ? resumedLink() : toHash(given)));
  }

  /** Returns where a parked figure stood, without the address that its file had then. */
  function resumedLink() {
    const keys = FILE_KEYS.filter((key) => settings().get(key)?.startsWith("local:"));
    if (keys.length > 0) return amend(address.read(), Object.fromEntries(keys.map((key) => [key, fileAddress])));
    return opening.showsFile ? amend(address.read(), { graph: "" }) : address.read();
  }

  /** @param {string} link */
  function withFile(link) {
    showsFile = fileAddress !== "" && !/(^|&)(preset|graph)=/.test(link);
    return showsFile ? amend(link, { graph: fileAddress }) : link;
  }

  /** @param {Settings} given */
  async function load(given) {
    const loaded = (await wake()).load(withFile(toHash(given)));
    loading = loaded.catch(() => {});
    await loaded;
  }

  /**
   * Changes how the figure looks, and leaves it where it stands.
   * @param {Settings} changes
   */
  async function style(changes) {
    await loading; // until then the address is that of the run before
    const link = amend(address.read(), changes);
    address.open(live && settings().has("stage") ? amend(link, { autoplay: live.state().playing }) : link);
  }

  function forgetParking() {
    parked = undefined;
    startsPaused = false;
  }

  addEventListener("hashchange", forgetParking);
  address.onChange(depict);
  depict();
  return {
    /** @returns {Snapshot | null} null until the figure is live */
    snapshot: () =>
      live ? { link: address.read(), state: live.state(), hasFile: fileAddress !== "", showsFile } : null,
    state: () => live?.state() ?? (parked ? { ...parked, playing: parked.playing && !startsPaused } : NOT_STARTED),
    wantsFile: () => wantsFile,
    wakeUnlessClickIsNeeded: () => needsClick || wake(),
    play,
    set,
    load,
    style,
    async pause() {
      startsPaused = true;
      live?.pause();
      await (await starting)?.pause(); // after any play() that is still waiting for the start
    },
    /** @param {number} stage */
    seek: async (stage) => (await wake()).seek(stage),
  };
}
