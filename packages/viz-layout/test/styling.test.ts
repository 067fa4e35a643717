import { graphFromArcs, openGraph } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { draw, positionChart, scarcityHistogram } from "../src/index.js";
import { graphOf, graphs, resultOf, ringOf } from "./graphs.js";

const textsOf = (svg: string) => Array.from(svg.matchAll(/<text[^>]*>([^<]+)/g), ([, text]) => text);
const LAYOUTS = ["compact", "paper", "matrix"] as const;

describe("arcs coloured by an attribute", () => {
  const { graph } = openGraph([
    { source: "a", target: "b", sign: "up" },
    { source: "b", target: "c", sign: "<down>" },
    { source: "c", target: "a", sign: "up" },
    { source: "a", target: "c" },
  ]);

  it.each(["compact", "paper"] as const)("share a colour where they share a value: %s", (layout) => {
    const { svg } = draw(graph, resultOf(graph), { layout, colorArcsBy: "sign" });
    const [ab, bc, ca, ac] = [0, 1, 2, 3].map(
      (link) => new RegExp(`data-link="${link}" stroke="(#\\w+)"`).exec(svg)?.[1],
    );
    expect([ab === ca, new Set([ab, bc, ac, undefined]).size]).toEqual([true, 4]);
    expect(textsOf(svg)).toEqual(expect.arrayContaining(["up", "&lt;down&gt;", "no value"]));
  });

  it("colour the cells of the matrix as its key says", () => {
    const { svg } = draw(graph, resultOf(graph), { layout: "matrix", colorArcsBy: "sign" });
    const key = Array.from(
      svg.slice(svg.indexOf('class="key"')).matchAll(/<rect[^>]*fill="(#\w+)"/g),
      ([, fill]) => fill,
    );
    const fillAt = (cell: string) => new RegExp(`fill="(#\\w+)" d="[^"]*M${cell}h`).exec(svg)?.[1];
    expect(["2 1", "1 0", "2 0", "0 2"].map(fillAt)).toEqual([key[0], key[1], key[2], key[1]]);
  });

  it("need an attribute that exists", () => {
    expect(() => draw(graph, resultOf(graph), { colorArcsBy: "sing" })).toThrow(/"sing". Their attributes are "sign"/);
  });
});

describe("names", () => {
  it.each([...LAYOUTS.map((layout) => [layout, 12]), ["matrix", 300]])(
    "are only those asked for: %s of %i",
    (layout, size) => {
      const graph = graphFromArcs(ringOf(size, "n"));
      const { svg } = draw(graph, resultOf(graph), { layout, label: "n3,n4" });
      expect(new Set(textsOf(svg).filter((text) => /^n\d/.test(text)))).toEqual(new Set(["n3", "n4"]));
    },
  );

  it("go to the hubs of a large figure in the paper's layout", () => {
    const graph = graphFromArcs(Array.from({ length: 80 }, (_, leaf) => [`${leaf}`, "hub"]));
    expect(textsOf(draw(graph, resultOf(graph), { layout: "paper" }).svg)).toContain("hub");
  });

  it("must be of nodes, and get a notice if they are not drawn", () => {
    const graph = graphOf("a>b b>a b>c");
    expect(() => draw(graph, resultOf(graph), { label: "x" })).toThrow(/"x", which is no node/);
    expect(draw(graph, resultOf(graph), { label: ["c"], component: "cyclic" }).notices).toEqual([
      expect.stringMatching(/"c"/),
    ]);
  });
});

describe("an order by position", () => {
  it.each(LAYOUTS)("lifts a leaf that its level puts at the bottom: %s", (layout) => {
    const graph = graphOf("a>b b>c c>d a>e");
    const nodes = Object.entries({ a: 1, e: 0.8, b: 0.6, c: 0.3, d: 0 }).map(([id, position]) => ({ id, position }));
    const placed = draw(graph, resultOf(graph), { layout, positions: { nodes } }).nodes;
    expect(placed.toSorted((one, other) => one.y - other.y).map(({ id }) => id)).toEqual([..."aebcd"]);
    expect(() => draw(graph, resultOf(graph), { layout, positions: { nodes: [] } })).toThrow(/has no position/);
  });

  it("keeps every kept arc pointing down, whatever the positions", () => {
    const shares = fc.infiniteStream(fc.nat(10));
    const property = fc.property(
      graphs(8, 14),
      shares,
      fc.constantFrom("compact", "matrix"),
      (graph, tenths, layout) => {
        const nodes = graph.ids.map((id) => ({ id, position: tenths.next().value / 10 }));
        const placed = draw(graph, resultOf(graph), { layout, positions: { nodes } }).nodes;
        for (const [arc, source] of graph.sources.entries()) {
          if (source < graph.targets[arc]) expect(placed[source].y).toBeLessThan(placed[graph.targets[arc]].y);
        }
      },
    );
    fc.assert(property, { numRuns: 20 });
  });
});

it("charts each position at its place, from the highest down", () => {
  const svg = positionChart(
    [0.25, 1, 0].map((position) => ({ id: `at ${position}`, position, positionInterval: [0, 1] })),
  );
  const xs = Array.from(svg.slice(svg.indexOf('class="positions"')).matchAll(/cx="([\d.]+)"/g), ([, x]) => Number(x));
  expect((xs[1] - xs[2]) / (xs[0] - xs[2])).toBeCloseTo(0.25);
  expect(textsOf(svg).filter((text) => text.startsWith("at "))).toEqual(["at 1", "at 0.25", "at 0"]);
});

it("charts several null models on one axis, without those that have no replicas", () => {
  const nulls = {
    directions: { replicaCosts: [20, 22], scarcity: 7.8 },
    degrees: { replicaCosts: [8, 9], scarcity: -2.1 },
    weights: { replicaCosts: [] },
  };
  const svg = scarcityHistogram({ cost: 10, replicaCosts: [], nulls });
  expect(textsOf(svg).filter((text) => text.includes("R ="))).toEqual([
    "2 replicas with random directions: R = 7.8",
    "2 replicas with the same degrees: R = −2.1",
  ]);
  expect(new Set(Array.from(svg.matchAll(/d="M([\d.]+) [\d.]+V[\d.]+" stroke/g), ([, x]) => x)).size).toBe(1);
});
