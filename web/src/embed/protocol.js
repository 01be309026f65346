// The messages between an embed and the page around it. docs/embedding.md describes them.

/** Every message has this as its `cascadelab` key. A later version must go on accepting this one. */
export const VERSION = 1;

/** @type {PlaygroundState} */
export const NOT_STARTED = { stage: 0, stages: 0, playing: false, agents: [] };

/**
 * @typedef {object} Command
 * @property {number} cascadelab
 * @property {"play" | "pause" | "state" | "seek" | "load" | "set"} command
 * @property {string | number} [id] comes back in the reply
 * @property {number} [stage] for seek
 * @property {Settings} [settings] for load and set
 *
 * @typedef {object} Report a reply if it has an id, and otherwise an event
 * @property {number} cascadelab
 * @property {string | number} [id]
 * @property {"hello" | "ready" | "stage" | "state" | "error"} [event]
 * @property {PlaygroundState} state
 * @property {string} [error]
 *
 * @typedef {string | Record<string, string | number | boolean | string[]>} Settings
 */

/**
 * @param {unknown} data
 * @returns {boolean}
 */
export function isOurs(data) {
  return typeof data === "object" && data !== null && "cascadelab" in data;
}

/**
 * Returns what is wrong with a command's shape, or "". The playground judges the values.
 * @param {Record<string, unknown>} message
 */
export function faultIn({ cascadelab, command, stage, settings }) {
  if (cascadelab !== VERSION) return `this embed speaks version ${VERSION} of the protocol only`;
  switch (command) {
    case "play":
    case "pause":
    case "state":
      return "";
    case "seek":
      return Number.isInteger(stage) ? "" : "seek needs a stage that is a whole number";
    case "load":
    case "set":
      return isSettings(settings)
        ? ""
        : `${command} needs settings: a string such as "k=3", or an object of plain values`;
    default:
      return "command must be one of play, pause, seek, load, set, state";
  }
}

/** @param {unknown} settings */
function isSettings(settings) {
  if (typeof settings === "string") return true;
  if (settings?.constructor !== Object) return false;
  return Object.values(settings)
    .flat()
    .every((value) => ["string", "number", "boolean"].includes(typeof value));
}
