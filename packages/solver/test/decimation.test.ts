import { graphFromArcs, type ProgressEvent, Random } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { solve, verify } from "../src/index.js";

const random = new Random(4);
const tangle = Array.from({ length: 400 }, () => [random.below(100), random.below(100)] as const);
const named = tangle.map((arc) => arc.map(String) as [string, string]);

describe.each(["bpd-e", "bpd-r"] as const)("%s", (method) => {
  it("beats the degree rule, and reports its steps", async () => {
    const events: ProgressEvent[] = [];
    const result = await solve(named, { method, onProgress: (event) => events.push(event) });
    expect(verify(graphFromArcs(named), result).valid).toBe(true);
    expect(result.cost).toBeLessThan((await solve(named, { method: "degree" })).cost);
    expect(events.findLast(({ type }) => type === "decimation")).toMatchObject({ arcsRemaining: 0, fraction: 1 });
  });

  it("cuts the lightest arc that is not protected", async () => {
    const ring = [2, 1, 3, 6].map((weight, node) => [node, (node + 1) % 4, weight] as const);
    expect((await solve(ring, { method })).cost).toBe(1);
    expect((await solve(ring, { method, keep: [[1, 2]] })).cost).toBe(2);
  });

  it("gives a valid answer when aborted", async () => {
    const controller = new AbortController();
    const onProgress = ({ type }: ProgressEvent) => type === "decimation" && controller.abort();
    const result = await solve(named, { method, sweeps: 50, signal: controller.signal, onProgress });
    expect(result.stoppedBy).toBe("signal");
    expect(verify(graphFromArcs(named), result).valid).toBe(true);
  });

  it("refuses a bad setting even when nothing is left to search", () =>
    expect(solve([["a", "b"]], { method, levels: 1 })).rejects.toThrow(/levels .* not 1/));
});
