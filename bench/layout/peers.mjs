// The peers, each at the settings its own documentation starts from.
import { forceCenter, forceLink, forceManyBody, forceSimulation } from "d3-force";
import Graph from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import createLayout from "ngraph.forcelayout";
import createGraph from "ngraph.graph";

/** d3-force cools to a stop in 300 ticks. The others get no more, which favours their times. */
export const settledTicks = 300;

// Each peer builds its input untimed, and returns the function to time. That runs at most `limit`
// ticks, and returns how many it ran and every node's [x, y].

function d3({ nodes, edges }) {
  const points = Array.from({ length: nodes }, () => ({}));
  const links = edges.map(([source, target]) => ({ source, target }));
  const simulation = forceSimulation(points)
    .force("link", forceLink(links))
    .force("charge", forceManyBody())
    .force("center", forceCenter())
    .stop();
  return (limit) => {
    simulation.tick(limit);
    return { ticks: limit, points: points.map(({ x, y }) => [x, y]) };
  };
}

function ngraph({ nodes, edges }) {
  const graph = createGraph();
  for (let v = 0; v < nodes; v++) graph.addNode(v);
  for (const [u, v] of edges) graph.addLink(u, v);
  const layout = createLayout(graph);
  return (limit) => {
    let ticks = 0;
    for (let stable = false; !stable && ticks < limit; ticks++) stable = layout.step();
    const places = Array.from({ length: nodes }, (_, v) => layout.getNodePosition(v));
    return { ticks, points: places.map(({ x, y }) => [x, y]) };
  };
}

function atlas({ nodes, edges }) {
  const graph = new Graph({ type: "undirected" });
  // It needs a start. This is d3-force's: an even spiral.
  for (let v = 0; v < nodes; v++) {
    const radius = 10 * Math.sqrt(0.5 + v);
    const angle = v * Math.PI * (3 - Math.sqrt(5));
    graph.addNode(v, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
  }
  for (const [u, v] of edges) graph.addEdge(u, v);
  const settings = { ...forceAtlas2.inferSettings(graph), barnesHutOptimize: true };
  return (limit) => {
    const places = forceAtlas2(graph, { iterations: limit, settings });
    return { ticks: limit, points: Array.from({ length: nodes }, (_, v) => [places[v].x, places[v].y]) };
  };
}

export const peers = { "d3-force": d3, "ngraph.forcelayout": ngraph, ForceAtlas2: atlas };
