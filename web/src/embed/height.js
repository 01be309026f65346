// How tall an embed should be for what it shows. The host must know this before anything loads.

/** From this width on, panels stand beside the network, not below it (web/styles). */
export const WIDE_FROM = 520;

const NETWORK = 340;
const PANEL = 210;
const LEGEND = 70;
const TRANSPORT = 52;
const FIELD_ROW = 40;
const BUTTONS = ["play", "step", "slider", "speed", "agent", "zoom", "none"];

/** @param {string} text */
const items = (text) => text.split(/[ ,]+/).filter(Boolean);

/**
 * Returns the height in CSS pixels of a narrow embed and of a wide one.
 * @param {URLSearchParams} settings
 */
export function embedHeights(settings) {
  const shown = items(settings.get("show") ?? "graph,reward");
  const controls = items(settings.get("controls") ?? "play,slider");
  const network = shown.includes("graph") ? NETWORK : 0;
  const panels = shown.filter((name) => name !== "graph" && name !== "legend").length;
  const fields = controls.filter((name) => !BUTTONS.includes(name)).length;
  const rest = (shown.includes("legend") ? LEGEND : 0) + TRANSPORT;
  return {
    narrow: network + panels * PANEL + rest + fields * FIELD_ROW,
    wide: Math.max(network, panels * PANEL) + rest + Math.ceil(fields / 2) * FIELD_ROW,
  };
}
