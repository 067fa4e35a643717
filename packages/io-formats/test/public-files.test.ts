import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataFolder, hasData } from "@feedarc/config/testing";
import { describe, expect, test } from "vitest";
import { parseGraph } from "../src/index.js";
import { readGraph } from "../src/node.js";

const present = hasData();
const rowsOf = (name: string) =>
  present
    ? readFileSync(join(dataFolder, name), "utf8")
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => line.split("\t"))
    : [];

describe.skipIf(!present)("public files", () => {
  test.each(rowsOf("formats.tsv"))(
    "%s has the counts that another reader finds",
    async (file, _, nodes, arcs, directed) => {
      const path = join(dataFolder, file);
      // The other readers count an undirected edge once.
      const options = { asDirected: directed === "no" || directed === "mixed" };
      for (const { graph } of [await readGraph(path, options), await parseGraph(readFileSync(path), options)]) {
        expect([graph.nodeCount, graph.arcCount]).toEqual([Number(nodes), Number(arcs)]);
      }
      if (directed === "no") await expect(readGraph(path)).rejects.toThrow("--as-directed");
    },
  );

  test.each([
    ["baywet.paj", 128, 2044],
    ["celegansneural.gml", 297, 1951],
    ["s838_st.txt", 512, 819],
    ["Wiki-Vote.txt", 7115, 97835],
    ["p2p-Gnutella31.txt", 62586, 147892],
  ])("%s has the paper's counts", async (file, nodeCount, arcCount) => {
    const { graph } = await readGraph(join(dataFolder, "paper", file), { simple: true });
    expect([graph.nodeCount, graph.arcCount]).toEqual([nodeCount, arcCount]);
  });

  test("each graph with a known cost reads the same without its name, or says how to", async () => {
    for (const [file, flags] of new Map(rowsOf("known.tsv").map(([file, flags]) => [file, flags]))) {
      const path = join(dataFolder, file);
      const options = { weighted: flags === "--weighted" };
      const [named, piped] = [await readGraph(path, options), await parseGraph(readFileSync(path), options)];
      if (piped.notices.join().includes("--format adjlist")) continue;
      expect([piped.graph.nodeCount, piped.graph.arcCount], file).toEqual([
        named.graph.nodeCount,
        named.graph.arcCount,
      ]);
    }
  });
});
