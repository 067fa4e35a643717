import { generate } from "@feedarc/generators";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { importance, trophicLevels } from "../src/index.js";
import { type Arc, arcsFrom, smallGraphs } from "./graphs.js";

const ordersOf = (nodes: string[]): string[][] =>
  nodes.length === 0
    ? [[]]
    : nodes.flatMap((head) => ordersOf(nodes.filter((n) => n !== head)).map((rest) => [head, ...rest]));

/** Each node's places, from 0 at the bottom to 1 at the top, in all orders of the least cost. */
function placesOf(arcs: Arc[]): Map<string, number[]> {
  const nodes = [...new Set(arcs.flat() as string[])];
  const costOf = (order: string[]) => arcs.filter(([a, b]) => order.indexOf(a) >= order.indexOf(b)).length;
  const orders = ordersOf(nodes);
  const least = Math.min(...orders.map(costOf));
  const best = orders.filter((order) => costOf(order) === least);
  return new Map(nodes.map((id) => [id, best.map((order) => 1 - order.indexOf(id) / (nodes.length - 1))]));
}

describe("positions", () => {
  it.each([
    ["a leaf beside a chain, which levels put at the bottom", "ab bc cd de af"],
    ["a ring with a tail", "ab bc ca cd de"],
    ["opposite pairs and repeats", "ab ba bc bc cb cd da ce"],
  ])("are the mean places over all best orders: %s", async (_, text) => {
    const arcs = arcsFrom(text);
    const places = placesOf(arcs);
    for (const { id, position, positionInterval } of (await importance(arcs, { runs: 32 })).nodes) {
      const all = (places.get(id) as number[]).sort();
      expect(Math.abs(position - all.reduce((a, b) => a + b) / all.length)).toBeLessThan(0.03);
      expect(positionInterval[0]).toBeCloseTo(all[0]);
      expect(positionInterval[1]).toBeCloseTo(all[all.length - 1]);
    }
  });

  it("mirror those of the reversed network", async () => {
    const graph = generate({ model: "sfs", nodes: 80, density: 1.5, seed: 2 });
    const reversed = new Map(
      (await importance(graph, { runs: 16, reverse: true })).nodes.map((node) => [node.id, node]),
    );
    for (const { id, position } of (await importance(graph, { runs: 16 })).nodes) {
      expect(Math.abs(position + Number(reversed.get(id)?.position) - 1)).toBeLessThan(0.12);
    }
  });
});

/** Gaussian elimination, with a slight pull of every node towards 0 so that the system has one solution. */
function solvedDirectly(arcs: Arc[], ids: string[]): number[] {
  const rows = ids.map((_, row) => Array.from({ length: ids.length + 1 }, (_, column) => (row === column ? 1e-9 : 0)));
  for (const [source, target, weight = 1] of arcs) {
    const [from, to] = [ids.indexOf(source), ids.indexOf(target)];
    for (const [near, far, drop] of [
      [from, to, 1],
      [to, from, -1],
    ]) {
      rows[near][near] += weight;
      rows[near][far] -= weight;
      rows[near][ids.length] += drop * weight;
    }
  }
  for (const [pivot, row] of rows.entries()) {
    for (const other of rows.filter((each) => each !== row)) {
      const factor = other[pivot] / row[pivot];
      for (const column of other.keys()) other[column] -= factor * row[column];
    }
  }
  return rows.map((row, node) => row[ids.length] / row[node]);
}

describe("trophic levels", () => {
  it("equal a direct solve, with the lowest of each part at 0", async () => {
    const property = fc.asyncProperty(
      smallGraphs,
      fc.infiniteStream(fc.integer({ min: 1, max: 9 })),
      async (plain, weights) => {
        const arcs = plain.map(([source, target]): Arc => [source, target, weights.next().value]);
        const { nodes } = await trophicLevels([...arcs, ["top", "foot", 1]]);
        const ids = nodes.map(({ id }) => id);
        const direct = solvedDirectly(arcs, ids);
        const dropIn = (levels: number[], [a, b]: Arc) => levels[ids.indexOf(a)] - levels[ids.indexOf(b)];
        const levels = nodes.map(({ trophicLevel }) => trophicLevel);
        for (const arc of arcs) expect(dropIn(levels, arc)).toBeCloseTo(dropIn(direct, arc), 6);
        expect([Math.min(0, ...levels), ...levels.slice(-2)]).toEqual([0, 1, 0]);
        if (arcs.length > 0) expect(levels.slice(0, -2)).toContain(0);
      },
    );
    await fc.assert(property, { numRuns: 50 });
  });

  it("are exact on a long grid with wild weights, where plain iteration stalls", async () => {
    const arcs: Arc[] = [];
    const weight = () => 10 ** ((arcs.length * 7919) % 7);
    for (let row = 0; row < 1500; row++) {
      for (let column = 0; column < 4; column++) {
        arcs.push([`${row + 1} ${column}`, `${row} ${column}`, weight()]);
        arcs.push([`${row} ${column + 1}`, `${row} ${column}`, weight()]);
      }
    }
    const { nodes, incoherence } = await trophicLevels(arcs);
    const errors = nodes.map(({ id, trophicLevel }) =>
      Math.abs(id.split(" ").reduce((rest, part) => rest - +part, trophicLevel)),
    );
    expect(Math.max(incoherence, ...errors)).toBeLessThan(1e-6);
  });

  it("are all 0 on a ring, which is wholly incoherent", async () => {
    expect(await importance(arcsFrom("ab bc ca"), { runs: 1 })).toMatchObject({
      trophicIncoherence: 1,
      nodes: [{ trophicLevel: 0 }, { trophicLevel: 0 }, { trophicLevel: 0 }],
    });
  });
});
