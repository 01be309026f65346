// The essay's buttons drive its figures through the public element, as any host page can.

const script = new URL("cascade-lab.js", document.baseURI);

for (const section of document.querySelectorAll("section")) {
  const figure = /** @type {HTMLElement & {seek(stage: number): Promise<unknown>}} */ (
    section.querySelector("cascade-lab")
  );
  section.querySelector("figcaption")?.append(copyable(`<script src="${script}"></script>\n${figure.outerHTML}`));
  for (const button of section.querySelectorAll("button")) {
    const { seek, gamma } = button.dataset;
    button.addEventListener("click", () => {
      figure.scrollIntoView({ block: "nearest" });
      if (seek) figure.seek(Number(seek));
      if (gamma) figure.setAttribute("gamma", gamma);
    });
  }
}

/** @param {string} markup */
function copyable(markup) {
  const details = document.createElement("details");
  details.append(
    Object.assign(document.createElement("summary"), { textContent: "Copy this figure" }),
    Object.assign(document.createElement("pre"), { textContent: markup }),
  );
  return details;
}
