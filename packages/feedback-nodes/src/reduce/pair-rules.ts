// Rules of vertex cover, for nodes with partners: domination, and the unconfined nodes and funnels of Xiao and
// Nagamochi (2013). They are widened to weights and to one-way arcs. Each returns whether it changed the graph.
import { IN, OUT, SIDES, type Side } from "./arc-table.js";
import { MOST_NEIGHBOURS } from "./node-rules.js";
import type { ShrinkingGraph } from "./shrinking-graph.js";

/** How far the argument that a node is unconfined is followed. Longer ones seldom succeed. */
const MOST_CONFINING_NODES = 8;
/** The pairs that a fold may add beyond those that it deletes. */
const SPARE_PAIRS = 12;

/** Takes a partner that is no heavier and has all the node's arcs: the node can be kept in its place. */
export function takeDominatingPartner(graph: ShrinkingGraph, node: number): boolean {
  if (graph.degree(node, OUT) + graph.degree(node, IN) > 4 * MOST_NEIGHBOURS) return false;
  const lists = SIDES.map((side) => graph.neighbours(node, side));
  for (const partner of graph.partners(node)) {
    if (graph.weights[partner] > graph.weights[node]) continue;
    const shares = (side: Side): boolean =>
      graph.degree(partner, side) >= lists[side].length &&
      lists[side].every((other) => other === partner || graph.has(partner, other, side));
    if (!shares(OUT) || !shares(IN)) continue;
    graph.take(partner);
    return true;
  }
  return false;
}

/**
 * Supposes that every optimal answer keeps the node, and takes it if that leads to a contradiction. A partner of a
 * kept node that is no lighter could replace it, unless it has another kept neighbour on each side. So if only one
 * neighbour on a side can be kept, it is.
 */
export function takeUnconfined(graph: ShrinkingGraph, node: number): boolean {
  if (graph.partnerCounts[node] > MOST_NEIGHBOURS) return false;
  const { weights } = graph;
  const kept = [node];
  const removed = new Set(graph.partners(node));
  for (let i = 0; i < kept.length; i++) {
    for (const partner of graph.partners(kept[i])) {
      if (weights[partner] < weights[kept[i]]) continue;
      for (const side of graph.hasOnlyPartners(partner) ? [OUT as Side] : SIDES) {
        if (graph.degree(partner, side) > removed.size + 1) continue;
        const open = graph.neighbours(partner, side).filter((other) => other !== kept[i] && !removed.has(other));
        if (open.length === 0) {
          graph.take(node);
          return true;
        }
        if (open.length > 1 || kept.length === MOST_CONFINING_NODES || kept.includes(open[0])) continue;
        if (graph.partnerCounts[open[0]] > MOST_NEIGHBOURS) continue;
        kept.push(open[0]);
        for (const other of graph.partners(open[0])) removed.add(other);
      }
    }
  }
  return false;
}

/** Deletes a light node whose neighbours are a clique of partners. It is kept if they all go, so they get cheaper. */
export function foldLightCorner(graph: ShrinkingGraph, node: number): boolean {
  if (!graph.hasOnlyPartners(node) || graph.partnerCounts[node] > MOST_NEIGHBOURS) return false;
  const { weights } = graph;
  const clique = graph.partners(node);
  if (clique.some((other) => weights[other] < weights[node]) || !graph.isClique(clique)) return false;
  for (const other of clique) weights[other] -= weights[node];
  graph.fixedCost += clique.length * weights[node];
  graph.deferred.push({ witnesses: clique, ifNot: node });
  graph.delete(node);
  return true;
}

/**
 * Folds a node whose partners are a clique and one more, the spout. Either the node is kept, or the spout and a
 * member of the clique are. So each member comes to stand for the spout too. With one member, this folds a path.
 */
export function foldFunnel(graph: ShrinkingGraph, node: number): boolean {
  if (!graph.hasOnlyPartners(node) || graph.partnerCounts[node] > MOST_NEIGHBOURS / 4) return false;
  const { weights, partnerCounts } = graph;
  const partners = graph.partners(node);
  if (weights[node] === Infinity || partners.some((other) => weights[other] > weights[node])) return false;
  for (const spout of partners.sort((a, b) => partnerCounts[a] - partnerCounts[b])) {
    if (!graph.hasOnlyPartners(spout)) continue;
    const clique = partners.filter((other) => other !== spout);
    const discount = weights[node] - weights[spout];
    if ((clique.length - 1) * (partnerCounts[spout] - 2) > SPARE_PAIRS) continue;
    if (clique.some((member) => weights[member] < discount) || !graph.isClique(clique)) continue;
    graph.fixedCost += weights[spout] + clique.length * discount;
    graph.deferred.push({ witnesses: clique, ifAll: spout, ifNot: node });
    graph.delete(node);
    const inherited = graph.partners(spout);
    graph.delete(spout);
    for (const member of clique) {
      weights[member] -= discount;
      for (const other of inherited) {
        graph.connect(member, other);
        graph.connect(other, member);
      }
    }
    return true;
  }
  return false;
}
