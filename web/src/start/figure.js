// An embed's markup for any choice of panels and controls, merged from that of each one alone.

/**
 * @typedef {object} Recorded as internal/site/firstpaint/recorder.go writes it
 * @property {string} base the network alone
 * @property {Record<string, string>} with
 * @property {string} order the network with every button
 */

/** @param {string} html */
const parse = (html) => Object.assign(document.createElement("template"), { innerHTML: html }).content;

/** @param {Element} element */
const keyOf = (element) => element.id || /** @type {Element} */ (element.cloneNode()).outerHTML;

/**
 * @param {ParentNode | undefined} parent
 * @param {Element} element
 */
const twinIn = (parent, element) => [...(parent?.children ?? [])].find((child) => keyOf(child) === keyOf(element));

/**
 * Makes the changes in `target` that turn `base` into `variant`.
 * @param {ParentNode} target
 * @param {ParentNode | undefined} base
 * @param {ParentNode} variant
 */
function merge(target, base, variant) {
  for (const gone of base?.children ?? []) if (!twinIn(variant, gone)) twinIn(target, gone)?.remove();
  /** @type {Element | null} */
  let next = null;
  for (const child of [...variant.children].reverse()) {
    const [own, original] = [twinIn(target, child), twinIn(base, child)];
    if (own) {
      for (const name of original?.classList ?? []) if (!child.classList.contains(name)) own.classList.remove(name);
      for (const name of child.classList) if (!original?.classList.contains(name)) own.classList.add(name);
      merge(own, original, child);
      next = own;
    } else if (!original) {
      next = target.insertBefore(child, next);
    }
  }
}

/**
 * Puts elements in the order that they have in `model`, wherever it has them all.
 * @param {ParentNode} target
 * @param {ParentNode} model
 */
function arrange(target, model) {
  const pairs = [...model.children].map((child) => ({ child, own: twinIn(target, child) }));
  const owned = pairs.flatMap(({ own }) => own ?? []);
  const hasText = [...target.childNodes].some((node) => node.nodeValue?.trim());
  const isInOrder = owned.every((own, i) => own === target.children[i]);
  // Nothing is moved needlessly: a menu whose options are moved forgets which was chosen.
  if (!hasText && !isInOrder && owned.length === target.children.length) target.append(...owned);
  for (const { child, own } of pairs) if (own) arrange(own, child);
}

/**
 * @param {Recorded} recorded
 * @param {URLSearchParams} settings
 */
export function figureMarkup(recorded, settings) {
  /** @type {(name: string, byDefault: string) => string[]} */
  const listed = (name, byDefault) => (settings.get(name) || byDefault).split(/[ ,]+/).map((item) => `${name}=${item}`);
  const [show, controls] = [listed("show", "graph,reward"), listed("controls", "play,slider")];
  const buttons = Object.keys(recorded.with).filter((part) => controls.includes(part));
  const [figure, base] = [parse(recorded.base), parse(recorded.base)];
  const caption = settings.get("caption");
  for (const part of [...show, ...buttons, ...(caption ? ["caption"] : [])]) {
    if (recorded.with[part]) merge(figure, base, parse(recorded.with[part]));
  }
  arrange(figure, parse(recorded.order));
  if (!show.includes("show=graph")) figure.getElementById("network")?.remove();
  const texts = document.createTreeWalker(figure, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) if (texts.currentNode.nodeValue === "CAPTION") texts.currentNode.nodeValue = caption;
  return figure;
}
