// Files in (dropped, picked, pasted) and out (downloads, the clipboard).

import { closest } from "./controls.js";

/** @import { Engine } from "./engine" */

/**
 * @param {Document} target
 * @param {Engine} engine
 */
export function listenToFiles(target, engine) {
  /** @param {FileList | null | undefined} files */
  const open = (files, isLog = false) => {
    const all = [...(files ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
    const content = all.length > 1 ? bundle(all) : all[0];
    if (content) engine.openFile(content, all.map((file) => file.name).join(" + "), isLog);
  };
  /** @param {string} text */
  const openText = (text) => engine.openFile(new Blob([text]), "pasted text", false);
  /** @param {boolean} isOver */
  const showDrop = (isOver) => target.documentElement.classList.toggle("dropping", isOver);

  target.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    showDrop(true);
  });
  target.addEventListener("dragleave", (event) => event.relatedTarget || showDrop(false));
  target.addEventListener("drop", (event) => {
    showDrop(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files);
  });
  target.addEventListener("change", ({ target: input }) => {
    if (!(input instanceof HTMLInputElement) || input.type !== "file") return;
    open(input.files, input.name === "log");
    input.value = ""; // so that the same file can be picked again
  });
  target.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (event.clipboardData?.files.length && !text) open(event.clipboardData.files);
    else if (text.trim() && !closest(event, "input, textarea")) {
      event.preventDefault(); // or it would also land in the box that takes the focus
      // One line is more likely a slip, such as a name meant for the search box, than a file.
      if (/[\r\n]/.test(text.trim())) openText(text);
      else engine.act("paste", text);
    }
  });
  target.addEventListener("click", (event) => {
    const source = closest(event, "[data-open-text]")?.dataset.openText;
    const field = source && target.getElementById(source);
    if (field instanceof HTMLTextAreaElement) openText(field.value);
  });
}

/**
 * Joins files without reading them, as internal/page/worker/bundle.go parts them again.
 * @param {File[]} files
 */
function bundle(files) {
  const list = files.map((file) => `${file.size} ${file.name.replaceAll("\n", " ")}\n`);
  return new Blob(["cascadelab files\n", ...list, "\n", ...files]);
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Copies a field's text. It is selected too, for browsers that refuse the clipboard.
 * @param {string} id
 * @returns {Promise<void>}
 */
export async function copyField(id) {
  const field = document.getElementById(id);
  if (!(field instanceof HTMLTextAreaElement)) return;
  field.select();
  await navigator.clipboard.writeText(field.value);
}
