import type { Red, RedNode } from "../../runtime/node-red";

/** Link nodes are joined by a setting, and not by wires. Inside a subflow, a node has its template's id as an alias. */
function linksOf(RED: Red, node: RedNode): string[] {
  if (node.type !== "link out" && node.type !== "link call") return [];
  let links: unknown;
  RED.nodes.eachNode((saved) => {
    if (saved.id === (node._alias ?? node.id)) links = saved.links;
  });
  return Array.isArray(links) ? links : [];
}

/** The ids of the nodes that a message from one output can reach. The walk goes no further than a node that `ends` it. */
export function reachedFrom(
  RED: Red,
  from: RedNode,
  output: number,
  ends: (node: RedNode) => boolean,
): Set<string> {
  const reached = new Set(from.wires?.[output]);
  for (const id of reached) {
    const node = RED.nodes.getNode(id);
    if (!node || ends(node)) continue;
    for (const next of [...(node.wires?.flat() ?? []), ...linksOf(RED, node)]) reached.add(next);
  }
  return reached;
}
