const [width, height, padding] = [1200, 900, 20];

/** Draws a layout as SVG, fitted to a 4:3 frame. */
export function picture({ nodes, edges }, points) {
  const extent = (axis) => {
    const values = Float64Array.from(points, (p) => p[axis]).sort();
    return { middle: (values[0] + values[nodes - 1]) / 2, size: values[nodes - 1] - values[0] };
  };
  const [x, y] = [extent(0), extent(1)];
  const scale = Math.min((width - 2 * padding) / x.size, (height - 2 * padding) / y.size);
  const place = (value, axis, side) => ((value - axis.middle) * scale + side / 2).toFixed(1);
  const places = points.map((p) => `${place(p[0], x, width)} ${place(p[1], y, height)}`);
  const lines = edges.map(([u, v]) => `M${places[u]}L${places[v]}`).join("");
  const dots = places.map((at) => `M${at}h0`).join("");
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">
<rect width="${width}" height="${height}" fill="#fff"/>
<path d="${lines}" stroke="#9aa5b1" stroke-width="0.15"/>
<path d="${dots}" stroke="#1f4e8c" stroke-width="2.5" stroke-linecap="round"/>
</svg>
`;
}
