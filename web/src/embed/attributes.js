// Which of an element's attributes are settings.

const OWN = ["height", "loading"];
const HTML = ["class", "tabindex", "contenteditable", "accesskey", "is", "name", "width", "itemprop"];

/**
 * Everything that HTML and frameworks have no claim to is passed on, so that a mistyped name
 * gets the playground's message and a new setting needs no change here.
 * @param {string} name
 */
function isSetting(name) {
  return /^[a-z]+$/.test(name) && !OWN.includes(name) && !HTML.includes(name) && !(name in HTMLElement.prototype);
}

/** @param {Element} element */
export function settingsOf(element) {
  const settings = new URLSearchParams();
  for (const { name, value } of element.attributes) {
    if (isSetting(name)) settings.set(name, name === "graph" ? locate(value) : value);
  }
  return settings;
}

/**
 * A path is relative to the writer's page, like that of an image. A bare name is one of the site's networks.
 * @param {string} graph
 */
function locate(graph) {
  return /^[^:]*[./]/.test(graph) ? new URL(graph, document.baseURI).href : graph;
}
