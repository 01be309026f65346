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
  let current = target.firstChild;
  for (let wanted = source.firstChild, next; wanted; wanted = next) {
    next = wanted.nextSibling; // wanted may move to the target
    while (current && idOf(current) && !findById(wanted, idOf(current))) current = remove(current);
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
  while (current) current = remove(current);
}

/**
 * @param {ChildNode} node
 * @returns {ChildNode | null} the node after it
 */
function remove(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

/**
 * Looks at a node and those after it.
 * @param {ChildNode | null} node
 * @param {string} id
 */
function findById(node, id) {
  while (node && idOf(node) !== id) node = node.nextSibling;
  return node;
}

/**
 * Drops what stands before the element with the wanted id, or inserts it when there is none.
 * @param {Node} target
 * @param {ChildNode | null} current
 * @param {ChildNode} wanted
 * @returns {ChildNode | null} the next node to match
 */
function insertOrSkipTo(target, current, wanted) {
  const match = idOf(wanted) ? findById(current, idOf(wanted)) : null;
  if (!match) {
    target.insertBefore(wanted, current);
    return current;
  }
  while (current && current !== match) current = remove(current);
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
  // By name, since the list of attributes would make a node of each.
  for (const name of target.getAttributeNames()) {
    if (name !== "open" && !source.hasAttribute(name)) setAttribute(target, name, null);
  }
  for (const name of source.getAttributeNames()) {
    const value = source.getAttribute(name);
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
