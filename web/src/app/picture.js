// The exported picture: the canvas, with the text that the document lays over and under it.

const CAPTION_HEIGHT = 36;
const MARGIN = 12;

/** @param {HTMLCanvasElement} network */
export function captioned(network) {
  const box = network.getBoundingClientRect();
  const scale = network.width / box.width;
  const picture = Object.assign(document.createElement("canvas"), {
    width: network.width,
    height: network.height + Math.round(CAPTION_HEIGHT * scale),
  });
  const pen = /** @type {CanvasRenderingContext2D} */ (picture.getContext("2d"));
  const { backgroundColor, color, fontFamily } = getComputedStyle(/** @type {Element} */ (network.closest(".card")));
  pen.fillStyle = backgroundColor;
  pen.fillRect(0, 0, picture.width, picture.height);
  pen.drawImage(network, 0, 0);
  pen.scale(scale, scale);
  Object.assign(pen, { fillStyle: color, strokeStyle: backgroundColor, lineWidth: 3.5, lineJoin: "round" });

  for (const tag of document.querySelectorAll(".name-tag")) {
    const text = [...tag.childNodes].map((part) => part.textContent).join(" ");
    const [x, y] = ["x", "y"].map((name) => Number(tag.getAttribute(name)));
    pen.font = `500 ${getComputedStyle(tag).fontSize} ${fontFamily}`;
    pen.textAlign = tag.hasAttribute("text-anchor") ? "center" : "left";
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  }
  Object.assign(pen, { font: `13px ${fontFamily}`, textAlign: "left", textBaseline: "middle" });
  const caption = document.getElementById("summary")?.textContent ?? "";
  pen.fillText(caption, MARGIN, box.height + CAPTION_HEIGHT / 2, box.width - 2 * MARGIN);
  return picture;
}
