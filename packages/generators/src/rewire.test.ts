import { type Digraph, graphFromArcs } from "@feedarc/graph-core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { generate, rewire } from "./index.js";

type Pair = [number, number];

const pairsOf = ({ sources, targets }: Digraph): Pair[] => Array.from(sources, (source, arc) => [source, targets[arc]]);
const nameOf = (pairs: Pair[]) => String(pairs.map((pair) => pair.join("")).sort());

/** For each node, the sizes of its bundles of arcs, by direction and, if asked, by the size of the opposite bundle. */
function profile(pairs: Pair[], reciprocity: boolean): string {
  const size = (a: number, b: number) => pairs.filter(([source, target]) => source === a && target === b).length;
  const ends = pairs.flatMap(([a, b]) => {
    const kind = a === b ? "loop" : `${size(a, b)}/${reciprocity ? size(b, a) : ""}`;
    return [`${a} out ${kind}`, `${b} in ${kind}`];
  });
  return String(ends.sort());
}

/** Every graph on the nodes with as many arcs and the same profile, with no repeats or self-loops. */
function allAlike(graph: Digraph, reciprocity: boolean): string[] {
  const nodes = Array.from({ length: graph.nodeCount }, (_, node) => node);
  let candidates: Pair[][] = [[]];
  for (const source of graph.sources.toSorted()) {
    candidates = candidates.flatMap((pairs) => {
      const [lastSource, lastTarget] = pairs.at(-1) ?? [];
      const free = nodes.filter(
        (target) => target !== source && (source !== lastSource || target > Number(lastTarget)),
      );
      return free.map((target): Pair[] => [...pairs, [source, target]]);
    });
  }
  const wanted = profile(pairsOf(graph), reciprocity);
  return candidates.filter((pairs) => profile(pairs, reciprocity) === wanted).map(nameOf);
}

it("keeps each node's arcs in and out, its repeats and self-loops, and its opposite pairs if asked", () => {
  const arcs = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 24, size: "max" });
  const property = fc.property(arcs, fc.boolean(), fc.nat(), (list, reciprocity, seed) => {
    const graph = graphFromArcs(list);
    const before = structuredClone(graph);
    const copy = rewire(graph, { seed, reciprocity });
    expect(profile(pairsOf(copy), reciprocity)).toBe(profile(pairsOf(graph), reciprocity));
    expect(graph).toEqual(before);
  });
  fc.assert(property, { numRuns: 60 });
});

it.each([
  ["a triangle, which no swap turns round", "ab bc ca", false, 2],
  ["a ring of four", "ab bc cd da", false, 9],
  ["uneven degrees", "ab ac bc cd da", false, 7],
  ["pairs that can only move together with single arcs", "ab ba cd dc ac cb bd da", true, 6],
])("reaches every graph equally often: %s", (_, text, reciprocity, count) => {
  const graph = graphFromArcs(text.split(" ").map(([source, target]) => [source, target]));
  const all = allAlike(graph, reciprocity);
  expect(all).toHaveLength(count);
  const each = 40;
  const seen = Array.from({ length: each * count }, (_, seed) => nameOf(pairsOf(rewire(graph, { seed, reciprocity }))));
  expect(new Set(seen)).toEqual(new Set(all));
  const chiSquare = all.reduce((sum, name) => sum + (seen.filter((one) => one === name).length - each) ** 2 / each, 0);
  expect(chiSquare).toBeLessThan(count + 4 * Math.sqrt(2 * count));
});

it("leaves no more of a large graph's arcs than chance does", () => {
  const graph = generate({ model: "er", nodes: 500, density: 4 });
  const old = new Set(pairsOf(graph).map(String));
  expect(pairsOf(rewire(graph)).filter((pair) => old.has(String(pair))).length).toBeLessThan(50);
});
