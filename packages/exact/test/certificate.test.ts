import { type Certificate, graphFromArcs } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { buildCertificate, checkCertificate } from "../src/index.js";

const arcs = (text: string) =>
  text.split(",").map((arc) => {
    const [source, target, weight = "1"] = arc.trim().split(" ");
    return [source, target, Number(weight)] as const;
  });
const graph = graphFromArcs(arcs("a b 2, a b 1, b __proto__ 5, __proto__ a 9, b a 1, a a 4"));
const honest = buildCertificate(graph, [{ nodes: [0, 1, 2], amount: 2 }]);
const withCycles = (...cycles: unknown[]) => ({ ...honest, cycles });

describe("certificates", () => {
  it("adds self-loops and opposite pairs, and pools repeats", () => {
    expect(honest).toEqual<Certificate>({
      kind: "cycle-packing",
      bound: 7,
      cycles: [
        { nodes: ["a", "b"], amount: 1 },
        { nodes: ["a"], amount: 4 },
        { nodes: ["a", "b", "__proto__"], amount: 2 },
      ],
    });
    expect(checkCertificate(graph, honest)).toEqual({ valid: true, bound: 7 });
  });

  it.each<[string, unknown, RegExp]>([
    ["a raised bound", { ...honest, bound: 7.000001 }, /proves only 7/],
    ["a missing cycle", withCycles(...honest.cycles.slice(1)), /proves only 6/],
    ["a repeated cycle", withCycles(...honest.cycles, honest.cycles[1]), /put 8 on the arc "a" -> "a"/],
    ["a raised amount", withCycles({ nodes: ["a", "b", "__proto__"], amount: 3.01 }), /which weighs 3/],
    ["a walk that uses an arc twice", withCycles({ nodes: ["a", "b", "a", "b"], amount: 1 }), /put 2/],
    ["a reversed cycle", withCycles({ nodes: ["__proto__", "b", "a"], amount: 1 }), /not in the graph/],
    ["an unknown node", withCycles({ nodes: ["z"], amount: 1 }), /not in the graph/],
    ["an empty cycle", withCycles({ nodes: [], amount: 7 }), /Cycle 0/],
    ["a negative amount", withCycles({ nodes: ["a"], amount: -1 }), /Cycle 0/],
    ["an amount as text", withCycles({ nodes: ["a"], amount: "4" }), /Cycle 0/],
    ["a null cycle", withCycles(null), /Cycle 0/],
    ["a bound that is no number", { ...honest, bound: Number.NaN }, /A certificate has/],
    ["another kind", { ...honest, kind: "trust" }, /A certificate has/],
    ["null", null, /A certificate has/],
  ])("rejects %s", (_, certificate, problem) => {
    expect(checkCertificate(graph, certificate)).toEqual({
      valid: false,
      bound: 0,
      problem: expect.stringMatching(problem),
    });
  });

  it("gains nothing from an overload within the tolerance", () => {
    const triangle = graphFromArcs(arcs("a b 1000000000001, b c 1000000000002, c a 1000000000003"));
    expect(buildCertificate(triangle, [{ nodes: [0, 1, 2], amount: 1e12 + 500 }]).bound).toBe(1e12 + 1);
  });

  it("rounds up each group of cycles on its own grid, but a group only once", () => {
    const apart = graphFromArcs(arcs("a b 7, b a 2, b c 5, c a 10, c d, d e, e c"));
    const quarter = (...nodes: number[]) => ({ nodes, amount: 0.25 });
    expect(buildCertificate(apart, [quarter(0, 1, 2), quarter(2, 3, 4), quarter(3, 4, 2)]).bound).toBe(2 + 5 + 1);
  });

  it("counts on protected arcs only if the graph marks them", () => {
    const plain = graphFromArcs(arcs("a b 1, b a 5"));
    const marked = { ...plain, weights: Float64Array.of(Infinity, 5) };
    expect(checkCertificate(marked, buildCertificate(marked, []))).toEqual({ valid: true, bound: 5 });
    expect(checkCertificate(plain, buildCertificate(marked, [])).valid).toBe(false);
  });
});
