import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataFolder, hasData, repositoryRoot } from "@feedarc/config/testing";
import { graphFromArcs, type ProgressEvent } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { feedbackNodes, formatPaceAnswer, verifyFeedbackNodes } from "../src/index.js";
import { asInput, enumeratedCost, isMinimalSet, randomGraph, WEIGHTINGS } from "./graphs.js";

const arcsOf = (text: string) => text.split(" ").map((pair) => [pair[0], pair[1]] as const);
/** Two cycles that share the node b. */
const BOW = arcsOf("ab bc ca bd de eb");
const idsOf = ({ feedbackNodes: removed }: { feedbackNodes: { id: unknown }[] }) => removed.map(({ id }) => id);

describe("feedbackNodes", () => {
  it.each(Object.entries(WEIGHTINGS))("proves the enumerated optimum under %s weights", async (_, weigh) => {
    for (let seed = 100; seed < 105; seed++) {
      const graph = randomGraph(seed, 19, weigh);
      const { input, options } = asInput(graph);
      const result = await feedbackNodes(input, options);
      const removed = Uint8Array.from(graph.nodeWeights, (_, node) => +idsOf(result).includes(node));
      expect(result.cost).toBeCloseTo(enumeratedCost(graph), 9);
      expect(result).toMatchObject({ optimal: true, lowerBound: result.cost, stoppedBy: "proof" });
      expect(isMinimalSet(graph, removed)).toBe(true);
      expect(verifyFeedbackNodes(input, JSON.parse(JSON.stringify(result))).problems).toEqual([]);
    }
  });

  it("gives the kept nodes their levels, and takes empty graphs and odd ids", async () => {
    const { nodes } = await feedbackNodes(BOW);
    expect(nodes.map(({ id, level }) => id + level)).toEqual(["c1", "d1", "a0", "e0"]);
    expect(await feedbackNodes([])).toMatchObject({ cost: 0, optimal: true, feedbackNodes: [], nodes: [] });
    expect(idsOf(await feedbackNodes([["__proto__", "__proto__"]]))).toEqual(["__proto__"]);
  });

  it("spares protected nodes and the ends of protected arcs", async () => {
    expect(await feedbackNodes(BOW, { keepNodes: new Set(["b"]).values() })).toMatchObject({
      cost: 2,
      options: { keepNodes: ["b"] },
    });
    const links = BOW.map(([source, target]) => ({ source, target, kind: source + target }));
    expect(idsOf(await feedbackNodes(links, { keepWhere: "kind=ab,bd" })).sort()).toEqual(["c", "e"]);
  });

  it.each([
    [{ keepNodes: ["a", "b", "c"] }, "The protected nodes form a cycle: a -> b -> c -> a."],
    [{ keepNodes: ["z"] }, /protected node .z. is not in the graph/],
    [{ keepNodes: "ab" }, "keepNodes must be a list"],
    [{ nodeWeight: "cost" }, /no attribute .cost./],
    [{ nodeWeight: "cost", nodes: [{ id: "a", cost: -1 }] }, /node .a. has .-1./],
    [{ nodeWeight: "cost", nodes: [{ id: "a", cost: 1 }] }, /node .b. has no value/],
    [{ timeLimit: -1 }, "timeLimit"],
  ])("refuses %j", async (options, message) => {
    await expect(feedbackNodes(BOW, options)).rejects.toThrow(message);
  });

  const large = asInput(randomGraph(4, 150)).input;

  it("gives one answer for one seed, and ends with an event that has it", async () => {
    const events: ProgressEvent[] = [];
    const first = await feedbackNodes(large, { effort: "fast", onProgress: (event) => events.push(event) });
    expect(idsOf(await feedbackNodes(large, { effort: "fast" }))).toEqual(idsOf(first));
    expect(events[0].type).toBe("reduced");
    expect(events.at(-1)).toMatchObject({ phase: "finish", bestCost: first.cost, lowerBound: first.lowerBound });
  });

  it("gives a minimal set even if it is stopped at once", async () => {
    const result = await feedbackNodes(large, { signal: AbortSignal.abort() });
    expect(result).toMatchObject({ stoppedBy: "signal", optimal: false });
    expect(verifyFeedbackNodes(large, result).problems).toEqual([]);
  });

  it.skipIf(!hasData()).each([
    ["e_001", 2],
    ["e_091", 755],
  ])("proves the published optimum of %s", async (name, optimum) => {
    const lines = readFileSync(join(dataFolder, "vertex", name), "utf8").split("\n");
    const arcs = lines.slice(1).flatMap((line, row) => (line.match(/\d+/g) ?? []).map((to) => [row + 1, +to] as const));
    expect(await feedbackNodes(arcs)).toMatchObject({ cost: optimum, optimal: true });
  });
});

describe("verifyFeedbackNodes", async () => {
  const good = await feedbackNodes(BOW);
  const [b] = good.feedbackNodes;
  const without = (id: string) => good.nodes.filter((node) => node.id !== id);

  it.each([
    [
      { feedbackNodes: [{ id: "a" }], nodes: [...without("a"), { id: "b", level: 0 }] },
      "hold a cycle: b -> d -> e -> b",
    ],
    [{ feedbackNodes: [b, { id: "c" }], nodes: without("c"), cost: 2, optimal: false }, "c can be put back"],
    [{ feedbackNodes: [b, b] }, "b twice"],
    [{ feedbackNodes: [{ id: "z" }] }, "which the graph lacks"],
    [{ feedbackNodes: [{ id: "b", weight: 3 }] }, "wrong weight"],
    [{ nodes: without("e") }, "neither removes nor keeps the node e"],
    [{ nodes: good.nodes.map((node) => ({ ...node, level: 0 })) }, "c has level 1, not 0"],
    [{ nodes: good.nodes.toReversed() }, "listed after"],
    [{ cost: 0 }, "claims a cost of 0"],
    [{ lowerBound: 2 }, "above the cost"],
    [{ lowerBound: 0 }, "claims to be optimal"],
    [{ options: { keepNodes: ["b"] } }, "removes the protected node b"],
    [{ graph: { ...good.graph, arcs: 5 } }, "5 arcs"],
  ])("catches %j", (change, message) => {
    const { valid, problems } = verifyFeedbackNodes(BOW, { ...good, ...change });
    expect([valid, problems.join(" ")]).toEqual([false, expect.stringContaining(message)]);
  });

  it("refuses a damaged result and a newer one", () => {
    expect(() => verifyFeedbackNodes(BOW, { ...good, nodes: [null as never] })).toThrow("damaged");
    expect(() => verifyFeedbackNodes(BOW, { ...good, schema: "feedarc.feedback-nodes/2" as never })).toThrow("Upgrade");
  });

  it("accepts the stored result", () => {
    const read = (name: string) =>
      readFileSync(join(repositoryRoot, "tooling/ship/fixtures/stored/feedback-nodes-1", name), "utf8");
    const rowsOf = (name: string) =>
      read(name)
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => line.split(",") as [string, string]);
    const nodes = rowsOf("genes.csv").map(([id, cost]) => ({ id, cost }));
    const verdict = verifyFeedbackNodes(graphFromArcs(rowsOf("circuit.csv")), JSON.parse(read("result.json")), {
      nodes,
    });
    expect(verdict).toMatchObject({ valid: true, cost: 3.5 });
  });
});

it("writes the PACE answer format, for numbered nodes only", () => {
  expect(formatPaceAnswer({ feedbackNodes: [{ id: 3 }, { id: "12" }] })).toBe("3\n12\n");
  expect(() => formatPaceAnswer({ feedbackNodes: [{ id: "a" }] })).toThrow("numbers nodes from 1");
});
