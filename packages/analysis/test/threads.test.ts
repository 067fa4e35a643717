import { generate } from "@feedarc/generators";
import { InputError } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import * as oneThread from "../src/index.js";
import * as allCores from "../src/node.js";

const graph = generate({ model: "er", nodes: 60, density: 3, seed: 4 });

describe("the node entry", () => {
  it.each(["scarcity", "importance", "backbone", "explain", "check"] as const)("gives the same %s", async (name) => {
    const counts =
      name === "scarcity" ? { replicas: 7 } : name === "importance" || name === "backbone" ? { runs: 7 } : {};
    const options = { ...counts, effort: "fast", seed: 3 } as const;
    const threaded = await { ...allCores }[name](graph, { ...options, threads: 3 });
    expect({ ...threaded, seconds: 0 }).toEqual({ ...(await { ...oneThread }[name](graph, options)), seconds: 0 });
  });

  it("stops its workers on a signal and keeps the finished replicas", async () => {
    const controller = new AbortController();
    const result = await allCores.scarcity(graph, {
      threads: 2,
      effort: "fast",
      signal: controller.signal,
      onProgress: (event) => event.type === "step" && event.done === 3 && controller.abort(),
    });
    expect(result.stoppedBy).toBe("signal");
    expect([3, 4]).toContain(result.replicas);
  });

  it("passes on a worker's complaint as an InputError", async () => {
    await expect(allCores.importance(graph, { threads: 2, timeLimit: -1 })).rejects.toThrow(InputError);
  });
});
