// Updates the DOM in place from markup that Go rendered, so that focus, scroll positions and
// half-typed text survive. idiomorph or morphdom would do, but they come from npm, and building
// must need only Go.

/**
 * @param {Element} target
 * @param {string} html
 */
export function morph(target, html) {
  morphChildren(target, parse(html));
}

/**
 * Updates the document's elements from those in the markup that have their ids.
 * @param {string} html
 */
export function morphById(html) {
  for (const source of [...parse(html).children]) {
    const target = document.getElementById(source.id);
    if (target?.nodeName === source.nodeName) morphNode(target, source);
    else target?.replaceWith(source);
  }
}

/** @param {string} html */
function parse(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

/**
 * @param {Node} target
 * @param {Node} source
 */
function morphChildren(target, source) {
  const wantedIds = new Set([...source.childNodes].map(idOf));
  for (const child of [...target.childNodes]) {
    if (idOf(child) && !wantedIds.has(idOf(child))) child.remove();
  }
  let current = target.firstChild;
  for (const wanted of [...source.childNodes]) {
    if (current?.nodeName === wanted.nodeName && idOf(current) === idOf(wanted)) {
      morphNode(current, wanted);
      current = current.nextSibling;
    } else if (current && !idOf(current) && !idOf(wanted)) {
      const replaced = current;
      current = current.nextSibling;
      replaced.replaceWith(wanted);
    } else {
      current = insertOrSkipTo(target, current, wanted);
    }
  }
  while (current) {
    const surplus = current;
    current = current.nextSibling;
    surplus.remove();
  }
}

/**
 * Drops what stands before the element with the wanted id, or inserts it when there is none.
 * @param {Node} target
 * @param {ChildNode | null} current
 * @param {ChildNode} wanted
 * @returns {ChildNode | null} the next node to match
 */
function insertOrSkipTo(target, current, wanted) {
  let match = idOf(wanted) ? current : null;
  while (match && idOf(match) !== idOf(wanted)) match = match.nextSibling;
  if (!match) {
    target.insertBefore(wanted, current);
    return current;
  }
  while (current && current !== match) {
    const skipped = current;
    current = current.nextSibling;
    skipped.remove();
  }
  morphNode(match, wanted);
  return match.nextSibling;
}

/** @param {Node} node */
function idOf(node) {
  return node instanceof Element ? node.id : "";
}

/**
 * @param {Node} target
 * @param {Node} source
 */
function morphNode(target, source) {
  if (target.isEqualNode(source)) return;
  if (!(target instanceof Element && source instanceof Element)) {
    target.nodeValue = source.nodeValue;
    return;
  }
  for (const { name } of [...target.attributes]) {
    if (name !== "open" && !source.hasAttribute(name)) setAttribute(target, name, null);
  }
  for (const { name, value } of source.attributes) {
    if (target.getAttribute(name) !== value) setAttribute(target, name, value);
  }
  if (!source.hasAttribute("data-keep")) morphChildren(target, source);
  // The browser chooses anew whenever an option comes or goes.
  if (target instanceof HTMLSelectElement) showRenderedValue(target);
}

/**
 * A control that the user has touched no longer follows its attributes, so its state is set too.
 * @param {Element} element
 * @param {string} name
 * @param {string | null} value
 */
function setAttribute(element, name, value) {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
  if (element instanceof HTMLInputElement) {
    if (name === "value") element.value = value ?? "";
    if (name === "checked") element.checked = value !== null;
  }
}

/**
 * Sets a control back to what its markup says.
 * @param {Element} control
 */
export function showRenderedValue(control) {
  if (control instanceof HTMLSelectElement) {
    for (const option of control.options) option.selected = option.defaultSelected;
  } else if (control instanceof HTMLInputElement && control.type === "checkbox") {
    control.checked = control.defaultChecked;
  } else if (control instanceof HTMLInputElement && control.value !== control.defaultValue) {
    control.value = control.defaultValue;
  }
}
