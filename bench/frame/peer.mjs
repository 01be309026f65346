// force-graph, set up to do as little as it can: fixed positions, no simulation, no pointer
// handling, no arrows or pulses, and ties that never change. It only recolours nodes, hop by hop.

import { fileURLToPath } from "node:url";

const SCRIPT = fileURLToPath(new URL("node_modules/force-graph/dist/force-graph.min.js", import.meta.url));

/** Shows the nodes of `network` (what ./network prints) with the given arcs, and keeps it animated. */
export async function showInForceGraph(page, { X, Y, Cascades }, arcs, size) {
  await page.addScriptTag({ path: SCRIPT });
  await page.evaluate(animate, JSON.stringify({ X, Y, Cascades, arcs, size }));
}

function animate(json) {
  const { X, Y, Cascades, arcs, size } = JSON.parse(json);
  const colors = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00"];
  const unreached = "#a9b2bf";
  const nodes = X.map((x, id) => ({ id, fx: x, fy: Y[id], x, y: Y[id], color: unreached }));
  const zoom = 0.45 * Math.min(size.width / Math.max(...X), size.height / Math.max(...Y));
  let stage = 0;
  let hop = 0;

  function recolour() {
    const { Nodes, Hop, Credit } = Cascades[stage % Cascades.length];
    const isOver = !Hop.includes(hop);
    Nodes.forEach((node, i) => {
      if (isOver || Hop[i] === hop) nodes[node].color = isOver ? unreached : colors[Credit[i]];
    });
    [stage, hop] = isOver ? [stage + 1, 0] : [stage, hop + 1];
  }

  new window.ForceGraph(document.body)
    .width(size.width)
    .height(size.height)
    .cooldownTicks(0)
    .enablePointerInteraction(false)
    .autoPauseRedraw(false)
    .nodeRelSize(1.5 / zoom)
    .nodeColor((node) => node.color)
    .linkColor(() => "#8792a20c")
    .graphData({ nodes, links: arcs.map(({ From, To }) => ({ source: From, target: To })) })
    .zoom(zoom)
    .onRenderFramePre(recolour);
}
