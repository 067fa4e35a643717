// DIMACS: `p name nodes arcs`, then `a source target [weight ...]`, or `e u v` for an undirected edge.
import type { Collector } from "../input/collector.js";
import { isWhole } from "../input/numbers.js";
import { shown } from "../printable.js";
import { countFrom, linesOf, numberedNode, wordsOf } from "./lines.js";

export function readDimacs(text: string, collector: Collector): void {
  const { report, weights } = collector;
  let problem: { name: string; nodes: number; arcs: number } | undefined;
  let hasEdges = false;
  for (const line of linesOf(text, report)) {
    const words = wordsOf(line);
    if (line === "" || /^[cn#%]/.test(line)) continue;
    if (words[0] === "p" && !problem) {
      const [nodes, arcs] = words.slice(words.length > 3 ? 2 : 1);
      problem = { name: words[1], nodes: countFrom(nodes, "nodes", report), arcs: countFrom(arcs, "arcs", report) };
      collector.checkClaim(problem.nodes, problem.arcs);
      continue;
    }
    // PACE's .gr files leave out the letter of an undirected edge.
    if (isWhole(words[0])) words.unshift("e");
    if (!problem || (words[0] !== "a" && words[0] !== "e")) {
      throw report.error(`expected ${problem ? "a source target" : "p name nodes arcs"}, but found ${shown(line)}.`);
    }
    const source = numberedNode(words[1], problem.nodes, collector);
    const target = numberedNode(words[2], problem.nodes, collector);
    // A minimum-cost flow problem gives the bounds first, then the cost.
    collector.add(source, target, weights.own(words[problem.name === "min" && words.length > 5 ? 5 : 3]));
    const names = problem.name === "min" && words.length > 5 ? ["low", "capacity", "weight"] : ["weight", "transit"];
    for (let field = 3; field < words.length; field++) {
      const name = names[field - 3] ?? `value${field - 2}`;
      if (name === "weight" && weights.required) continue;
      const value = Number(words[field]);
      collector.arcAttributes.set(collector.arcCount - 1, name, Number.isFinite(value) ? value : words[field]);
    }
    if (words[0] === "e") collector.markUndirected("it lists edges, not arcs");
    hasEdges ||= words[0] === "e";
  }
  if (!problem)
    throw report.error('a DIMACS file needs the line "p name nodes arcs". If it is another format, pass --format.');
  // Some colouring instances count each edge from both of its ends.
  if (!hasEdges || 2 * collector.arcCount !== problem.arcs)
    collector.checkCount(collector.arcCount, problem.arcs, "arc");
  collector.nodes.addNumbered(problem.nodes);
}
