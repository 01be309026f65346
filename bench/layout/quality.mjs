// Two measures of a layout. Neither depends on its scale.

const stressSources = 300;
const neighbourhoodSources = 2000;

function adjacency({ nodes, edges }) {
  const rows = Array.from({ length: nodes }, () => []);
  for (const [u, v] of edges) {
    rows[u].push(v);
    rows[v].push(u);
  }
  return rows;
}

/** Evenly spaced node numbers: the same for every layout of a network. */
function sample(nodes, limit) {
  const count = Math.min(nodes, limit);
  return Array.from({ length: count }, (_, i) => Math.floor((i * nodes) / count));
}

/** Hop counts from source, to the other nodes no more than limit away. */
function hopsFrom(rows, source, limit) {
  const hops = new Map([[source, 0]]);
  for (const [v, h] of hops) {
    if (h === limit) break;
    for (const u of rows[v]) if (!hops.has(u)) hops.set(u, h + 1);
  }
  hops.delete(source);
  return hops;
}

const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** The mean of (drawn distance / hops − 1)² over connected pairs, at the best scale. Lower is better. */
export function stress(network, points) {
  const rows = adjacency(network);
  let [pairs, sum, squares] = [0, 0, 0];
  for (const source of sample(network.nodes, stressSources)) {
    for (const [v, hops] of hopsFrom(rows, source, Infinity)) {
      const ratio = distance(points[source], points[v]) / hops;
      pairs++;
      sum += ratio;
      squares += ratio * ratio;
    }
  }
  return 1 - (sum * sum) / (squares * pairs);
}

/**
 * The mean Jaccard similarity between the nodes within `radius` hops of a node and as many of
 * the nearest in the picture. Higher is better.
 */
export function neighbourhoodPreservation(network, points, radius) {
  const rows = adjacency(network);
  const sources = sample(network.nodes, neighbourhoodSources).filter((v) => rows[v].length > 0);
  let sum = 0;
  for (const source of sources) {
    const near = [...hopsFrom(rows, source, radius).keys()].map((v) => distance(points[source], points[v]));
    // A node that is among the nearest is no farther than this; the source itself sorts first.
    const farthest = near.reduce((a, b) => Math.max(a, b));
    const within = Float64Array.from(points, (p) => distance(points[source], p)).filter((d) => d <= farthest);
    const limit = within.sort()[near.length];
    const shared = near.filter((d) => d <= limit).length;
    sum += shared / (2 * near.length - shared);
  }
  return sum / sources.length;
}
