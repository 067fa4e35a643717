import { feedbackOfResult, graphFromArcs, identityOrder, positionsOf, Random, simplify } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { draw } from "../src/index.js";
import { binMatrix, matrixOrder, NO_ARC, shadesOf, textWidth, weightScale } from "../src/internal.js";
import { graphOf, graphs, resultOf, ringOf } from "./graphs.js";

const SEEDED = { seed: 1, numRuns: 25 };

/** The cells that an SVG paints for one role, as "row column" to colour. */
function cellsOf(svg: string, role: string): Map<string, string> {
  const [, body = ""] = new RegExp(`<g class="cells ${role}">(.*?)</g>`, "s").exec(svg) ?? [];
  const cells = new Map();
  for (const [, fill, d] of body.matchAll(/fill="(.*?)" d="(.*?)"/g)) {
    for (const [, column, row, run = 1] of d.matchAll(/M(\d+) (\d+)(?:h(\d+))?/g)) {
      for (let i = 0; i < Number(run); i++) cells.set(`${row} ${Number(column) + i}`, fill);
    }
  }
  return cells;
}

/** CIELAB's L*, by the sRGB standard. */
function lightness(colour: string): number {
  const linear = colour.match(/\d+/g).map((byte) => ((Number(byte) / 255 + 0.055) / 1.055) ** 2.4);
  return 116 * Math.cbrt(0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]) - 16;
}

describe("the order", () => {
  it("has every kept arc point forward, whatever the work allowed", () => {
    fc.assert(
      fc.property(graphs(30, 80), fc.constantFrom(0, 400, undefined), (graph, work) => {
        const feedback = feedbackOfResult(graph, resultOf(graph));
        const order = matrixOrder(graph, feedback, { work });
        expect(order.toSorted()).toEqual(identityOrder(graph.nodeCount));
        const places = positionsOf(order);
        const backward = graph.sources.filter(
          (from, arc) => !feedback[arc] && places[from] >= places[graph.targets[arc]],
        );
        expect(backward).toHaveLength(0);
      }),
      SEEDED,
    );
  });

  it("shows planted modules as blocks, where an order by level would shuffle them", () => {
    const [modules, size] = [8, 30];
    const random = new Random(3);
    const arcs = [];
    for (let module = 0; module < modules; module++) {
      for (let i = 0; i < 6 * size; i++)
        arcs.push([`${module}:${random.below(size)}`, `${module}:${random.below(size)}`]);
      for (let i = 0; i < 3 && module > 0; i++) {
        arcs.push([`${random.below(module)}:${random.below(size)}`, `${module}:${random.below(size)}`]);
      }
    }
    const ids = Array.from({ length: modules * size }, (_, node) => `${Math.floor(node / size)}:${node % size}`);
    const result = resultOf(graphFromArcs(arcs, ids));
    const shuffled = Array.from(random.shuffle(identityOrder(ids.length)), (node) => ids[node]);
    const { nodes } = draw(graphFromArcs(arcs, shuffled), result, { layout: "matrix" });
    const changes = (sorted) => sorted.filter(({ id }, row) => row > 0 && id[0] !== sorted[row - 1].id[0]).length;
    expect(changes(nodes.toSorted((a, b) => a.y - b.y))).toBe(modules - 1);
    const graph = graphFromArcs(arcs, shuffled);
    const bySample = matrixOrder(graph, feedbackOfResult(graph, result), { work: 20 * arcs.length });
    expect(changes(Array.from(bySample, (node) => ({ id: shuffled[node] })))).toBeLessThan(5 * modules);
    expect(changes(nodes.toSorted((a, b) => a.level - b.level))).toBeGreaterThan(100);
  });
});

describe("the cells", () => {
  it("lose no weight to binning", () => {
    fc.assert(
      fc.property(graphs(30, 80), fc.integer({ min: 1, max: 12 }), (plain, maxSize) => {
        const graph = { ...plain, weights: Float64Array.from(plain.sources, (_, arc) => arc % 4) };
        const feedback = feedbackOfResult(graph, resultOf(graph));
        const bins = binMatrix(graph, identityOrder(graph.nodeCount), maxSize, feedback);
        expect(bins.size).toBeLessThanOrEqual(maxSize);
        const binOf = (node) => Math.floor(node / bins.nodesPerBin);
        for (const [cut, cells] of [bins.kept, bins.feedback].entries()) {
          const expected = cells.map((_, cell) => {
            const weights = graph.weights.filter(
              (_, arc) =>
                feedback[arc] === cut && binOf(graph.sources[arc]) * bins.size + binOf(graph.targets[arc]) === cell,
            );
            return weights.length > 0 ? weights.reduce((sum, weight) => sum + weight) : NO_ARC;
          });
          expect(cells).toEqual(expected);
        }
      }),
      SEEDED,
    );
  });

  it("put kept arcs above the diagonal and feedback below, on one scale, with labels and values", () => {
    const graph = graphFromArcs([
      ["a", "b", 100],
      ["b", "c", 7],
      ["a", "c", 1],
      ["c", "a", 7],
      ["b", "b", 0],
    ]);
    const { svg } = draw(graph, resultOf(graph), { layout: "matrix" });
    const [kept, feedback] = [cellsOf(svg, "kept"), cellsOf(svg, "feedback")];
    expect([[...kept.keys()], [...feedback.keys()]]).toEqual([
      ["0 2", "1 2", "0 1"],
      ["1 1", "2 0"],
    ]);
    const [light, middle, dark] = [...kept.values()].map(lightness);
    expect(Math.min(light - middle, middle - dark)).toBeGreaterThan(20);
    expect(Math.abs(lightness(feedback.get("2 0")) - middle)).toBeLessThan(1.5);
    expect(svg).toMatch(/class="values".*>100<.*class="rows".*>a<.*>b<.*>c<.*>2 feedback arcs of weight 7,/s);
  });

  it("keep a set that is not minimal below the diagonal, or say that they cannot", () => {
    fc.assert(
      fc.property(graphs(12, 20), (graph) => {
        const cells = cellsOf(draw(graph, resultOf(graph), { layout: "matrix" }).svg, "feedback");
        const places = [...cells.keys()].map((cell) => cell.split(" ").map(Number));
        expect(places.filter(([row, column]) => row < column)).toEqual([]);
      }),
      { ...SEEDED, numRuns: 15 },
    );
    const feedbackArcs = [{ index: 2, source: "a", target: "c", weight: 1 }];
    expect(draw(graphOf("a>b b>c a>c"), { feedbackArcs }, { layout: "matrix" }).svg).toContain("has 1 arc above the");
  });

  it("show the opposite pairs of a simple solve on both sides", () => {
    const graph = graphOf("a>b a>b b>c c>a c>d d>c d>d");
    const { svg } = draw(graph, resultOf(simplify(graph)), { layout: "matrix", simple: true });
    expect(["kept", "feedback", "unsolved"].map((role) => cellsOf(svg, role).size)).toEqual([2, 1, 2]);
    expect(svg).toContain(">1 opposite pair,");
  });

  it("are binned, without being asked for, past the size where nodes can be drawn", () => {
    const graph = graphFromArcs(ringOf(2000));
    const { svg, layout, nodes } = draw(graph, resultOf(graph));
    expect([layout, nodes.length]).toEqual(["matrix", 2000]);
    expect([...cellsOf(svg, "feedback").keys()]).toEqual(["199 0"]);
    expect(svg).toContain("10 × 10 nodes");
  });
});

describe("the colour bar", () => {
  it("darkens steadily, and equally for every kind of arc", () => {
    const [kept, ...others] = (["kept", "feedback", "unsolved"] as const).map((role) => shadesOf(role).map(lightness));
    for (const [shade, value] of kept.entries()) {
      expect((kept[shade - 1] ?? 100) - value).toBeGreaterThan(2);
      for (const other of others) expect(Math.abs(other[shade] - value)).toBeLessThan(1.5);
    }
  });

  it.each([
    [1, 2],
    [2, 425],
    [0.001, 0.5],
    [1e-300, 1e300],
    [5, 5],
  ])("has rising ticks from %d to %d", (least, most) => {
    const shares = weightScale(least, most).ticks.map(({ share }) => share);
    expect(shares.every((share, i) => share > (shares[i - 1] ?? -1e-9) && share <= 1 + 1e-9)).toBe(true);
  });

  it.each([
    [1.6e-6, 0.3],
    [1.6e-6, 240],
    [0.00123, 987_654],
  ])("keeps the labels from %d to %d apart on a bar of 200 pixels", (least, most) => {
    const { ticks } = weightScale(least, most);
    const gaps = ticks.slice(1).map(({ share, label }, i) => {
      return 200 * (share - ticks[i].share) - (textWidth(label, 12) + textWidth(ticks[i].label, 12)) / 2;
    });
    expect([ticks.length > 2, Math.min(...gaps) > 3]).toEqual([true, true]);
  });
});
