// How tall an embed should be for what it shows. The host must know this before anything loads.

/** From this width on, panels stand beside the network, not below it (web/styles). */
export const WIDE_FROM = 520;

const NETWORK = 340;
const CHART = 210;
/** @type {Record<string, number>} */
const TALLER_PANELS = { seeds: 230, tree: 230, why: 470, beliefs: 420, compare: 440 };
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
  const panels = shown
    .filter((name) => name !== "graph" && name !== "legend")
    .reduce((sum, name) => sum + (TALLER_PANELS[name] ?? CHART), 0);
  const fields = controls.filter((name) => !BUTTONS.includes(name)).length + (controls.includes("agents") ? 3 : 0);
  const rest = (shown.includes("legend") ? LEGEND : 0) + TRANSPORT;
  return {
    narrow: network + panels + rest + fields * FIELD_ROW,
    wide: Math.max(network, panels) + rest + Math.ceil(fields / 2) * FIELD_ROW,
  };
}
