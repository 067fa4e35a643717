import { InputError } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { annealingTrace, draw, lineChart, rankPlot, scarcityHistogram, theoryCurves } from "../src/index.js";
import { pictureBytes, renderPng } from "../src/node.js";
import { hostileGraph, resultOf } from "./graphs.js";

/** The corners of the first series' line. */
function corners(svg: string): number[][] {
  const [, path] = /class="series">\n<path d="(.*?)"/.exec(svg) ?? [];
  return path
    .split(/[ML]/)
    .slice(1)
    .map((corner) => corner.split(" ").map(Number));
}

describe("charts", () => {
  it("draws a power law straight on log axes, without the points that they cannot show", () => {
    const points = [0, 1, 10, 100].map((x) => ({ x, y: x * x }));
    const [a, b, c, ...rest] = corners(lineChart({ series: [{ points }], x: { log: true }, y: { log: true } }));
    expect(rest).toEqual([]);
    for (const axis of [0, 1]) expect(b[axis]).toBeCloseTo((a[axis] + c[axis]) / 2, 1);
  });

  it("ranks probabilities in decreasing order, without the zeros", () => {
    const [first, second, third, ...rest] = corners(rankPlot([0.25, 0, 1, 0.5]));
    expect(rest).toEqual([]);
    expect((second[1] - first[1]) / (third[1] - second[1])).toBeCloseTo(2, 1);
  });

  it("gives the histogram's bars heights in proportion to their counts", () => {
    const svg = scarcityHistogram({ cost: 6, replicaCosts: [20, 20, 20, 21, 22, 22] });
    const heights = [...svg.slice(svg.indexOf('class="bars"')).matchAll(/height="(.*?)"/g)].map(([, h]) => Number(h));
    expect(heights.map((height) => Math.round(height / heights[1]))).toEqual([3, 1, 2]);
    expect(svg).toContain("this graph: 6");
  });

  it("draws four theory panels and marks the points that did not converge", () => {
    const points = [1, 2].map((beta) => ({ beta, rho: 1 / beta, freeEnergy: -beta, entropy: 1, converged: beta < 2 }));
    const svg = theoryCurves([{ points }]);
    expect(svg.match(/class="series"/g)).toHaveLength(4);
    expect(svg.match(/<path[^>]*fill="#fff"/g)).toHaveLength(4);
  });

  it("names only the parts of a trace that it was given", () => {
    const svg = annealingTrace([{ seconds: 0, cost: 9, bestCost: 9 }]);
    expect([svg.includes("best cost"), svg.includes("lower bound")]).toEqual([true, false]);
  });

  it("stays finite on empty, constant and broken data", () => {
    const value = fc.oneof(fc.integer({ min: -5, max: 5 }), fc.constantFrom(0.1, 1e-9, 1e12, Number.NaN, Infinity));
    fc.assert(
      fc.property(fc.array(fc.record({ x: value, y: value, error: value })), fc.boolean(), (points, log) => {
        const values = points.map(({ y }) => y);
        const charts = [
          lineChart({ series: [{ points }], x: { log }, y: { log } }),
          rankPlot(values),
          scarcityHistogram({ cost: 3, replicaCosts: values }),
        ];
        expect(charts.join()).not.toMatch(/NaN|Infinity/);
      }),
    );
  });
});

describe("files", () => {
  const chart = rankPlot([1, 0.5], { width: 300, height: 220 });
  const sizeOf = (png: Uint8Array) => [16, 20].map((offset) => Buffer.from(png).readUInt32BE(offset));

  it("picks the format from the extension", async () => {
    expect(Buffer.from(await pictureBytes(chart, "a.svg")).toString()).toBe(chart);
    expect(sizeOf(await pictureBytes(chart, "a.PNG"))).toEqual([600, 440]);
    expect(sizeOf(await pictureBytes(chart, "a.png", { scale: 1 }))).toEqual([300, 220]);
    await expect(pictureBytes(chart, "a.html")).rejects.toThrow(/\.svg or \.png/);
    await expect(renderPng(chart, { scale: 1000 })).rejects.toThrow(InputError);
  });

  it("has a font to render text with", async () => {
    expect(await renderPng(chart)).not.toEqual(await renderPng(chart.replace("Rank of the arc", "")));
  });

  it("writes well-formed XML whatever the names are", async () => {
    const graph = hostileGraph();
    const drawing = draw(graph, resultOf(graph), { title: graph.ids.join() });
    expect(drawing.svg).not.toMatch(/<script|<img/);
    expect(sizeOf(await pictureBytes(drawing, "a.png"))[0]).toBeGreaterThan(400);
  });
});
