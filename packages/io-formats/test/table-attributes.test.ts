import { spawnSync } from "node:child_process";
import { closeSync, lstatSync, openSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasCommand, scratchFolder } from "@feedarc/config/testing";
import { attributesOfArc, graphFromArcs } from "@feedarc/graph-core";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { formatCsv, formatGraph, type ParseOptions, parseGraph } from "../src/index.js";
import { readGraph, writeFileAtomic } from "../src/node.js";
import { read } from "./read.js";

const folder = scratchFolder(afterAll);

async function attributes(text: string, options?: ParseOptions) {
  const { graph } = await parseGraph(text, options);
  return Array.from(graph.sources, (_, arc) => attributesOfArc(graph, arc));
}

test.each([
  ["source,target,n,,n\na,b,1,2,3\nb,a\n", [{ n: "1", column4: "2", n_2: "3" }, undefined]],
  ["a b 5 x\n", [{ weight: "5", column4: "x" }]],
  ["a,b,{'n': 2, 'note': 'x, y: z', 'at': (1, 2), 'ok': True}\n", [{ n: 2, note: "x, y: z", at: "(1, 2)", ok: true }]],
  [
    "Source,Target,Type,n\na,b,Undirected,1\nb,c,Directed,2\n",
    ["1", "1", "2"].map((n) => expect.objectContaining({ n })),
  ],
])("the further columns of %j are attributes", async (text, expected) => {
  expect(await attributes(text)).toEqual(expected);
});

test("any text in further columns comes back as it was", async () => {
  const cell = fc.string({ unit: fc.constantFrom(..."a1 ,;|\t\n\"'=-#é😀"), maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 5 }), async (cells) => {
      const rows = cells.map((pair, i) => [`n${i}`, `n${i + 1}`, ...pair]);
      const text = formatCsv(["source", "target", "__proto__", "note"], rows);
      expect(formatGraph((await parseGraph(text)).graph, "csv")).toBe(text);
    }),
    { numRuns: 100 },
  );
});

describe("a table written as a table", () => {
  const text = "source,winner,loser,weight,cost,feedback\nweb,1,2,5,2,good\nweb,2,1,7,3,bad\n";
  const result = {
    feedbackArcs: [{ index: 0, source: 1, target: 2, weight: 1 }],
    nodes: [
      { id: 2, level: 1 },
      { id: 1, level: 0 },
    ],
  };
  const written = async (from: string, options: ParseOptions) =>
    formatGraph((await parseGraph(from, options)).graph, "csv", { result });

  test.each<[ParseOptions, string]>([
    [{}, "source,target,feedback,source_original,weight,cost,feedback_original\n1,2,true,web,5,2,good"],
    [{ weighted: true }, "source,target,weight,feedback,source_original,cost,feedback_original\n1,2,5,true,web,2,good"],
    [
      { weight: "cost" },
      "source,target,weight,feedback,source_original,weight_original,cost,feedback_original\n1,2,2,true,web,5,2,good",
    ],
  ])("with %j keeps its columns after ours", async (options, start) => {
    expect((await written(text, options)).split("\n").slice(0, 2).join("\n")).toBe(start);
  });

  test("gains nothing the second time", async () => {
    const once = await written(text, { weighted: true });
    expect(await written(once, { weighted: true })).toBe(once);
  });

  test("has the nodes' attributes in the table of nodes, and says so in the table of arcs", async () => {
    const nodeAttributes = [{ name: "level", values: ["senior", undefined] }];
    const graph = { ...(await parseGraph(text)).graph, nodeAttributes };
    expect(formatGraph(graph, "csv", { result, table: "nodes" })).toBe("id,level,level_original\n2,1,\n1,0,senior\n");
    const notices: string[] = [];
    formatGraph(graph, "csv", { onNotice: (notice) => notices.push(notice) });
    expect(notices).toEqual([expect.stringContaining('"level"')]);
  });
});

describe("an edge list", () => {
  const rings = [
    ["a", "b", "c"],
    ["source", "target", "x"],
    ["1", "2", "0"],
    ["@scope/pkg", "1,2-diol", "é;日本"],
  ].map((ids) => ids.map((id, i) => [id, ids[(i + 1) % 3], i / 2] as const));
  const texts = rings.map((arcs) => formatGraph(graphFromArcs(arcs), "edgelist"));

  test.each(rings.map((arcs, i) => [texts[i], arcs] as const))("%j reads back", async (text, arcs) => {
    expect(await read(text, { weighted: true })).toMatchObject({
      arcs: arcs.map(([s, t, w]) => `${s}>${t}=${w}`).join(" "),
      notices: "",
    });
  });

  test.skipIf(!hasCommand("/usr/bin/python3", "-c", "import igraph, networkx"))(
    "is read by igraph and networkx",
    () => {
      const paths = texts.map((text, i) => {
        writeFileSync(join(folder, `${i}.txt`), text);
        return join(folder, `${i}.txt`);
      });
      const script = `import igraph, json, networkx, sys
def both(path):
    g = igraph.Graph.Read_Ncol(path)
    h = networkx.read_weighted_edgelist(path, create_using=networkx.DiGraph)
    return [[[*g.vs[e.tuple]["name"], e["weight"]] for e in g.es], list(h.edges(data="weight"))]
print(json.dumps([both(path) for path in sys.argv[1:]]))`;
      const { stdout, stderr } = spawnSync("/usr/bin/python3", ["-c", script, ...paths], { encoding: "utf8" });
      expect(JSON.parse(stdout || "null"), stderr).toEqual(rings.map((arcs) => [arcs, arcs]));
    },
  );

  test("says what it cannot hold", async () => {
    const notices: string[] = [];
    const { graph } = await parseGraph("source,target,year\nNew York,b,2001\n");
    formatGraph(graph, "edgelist", { onNotice: (notice) => notices.push(notice) });
    expect(notices).toEqual([expect.stringContaining('"New York"'), expect.stringContaining('"year"')]);
  });
});

test("a table of nodes can be named by its path", async () => {
  writeFileSync(join(folder, "arcs.txt"), "a b\n");
  writeFileSync(join(folder, "nodes.csv"), "id;label\na;Ann\nb;Bob\n");
  const { graph } = await readGraph(join(folder, "arcs.txt"), { nodes: join(folder, "nodes.csv") });
  expect(graph.labels).toEqual(["Ann", "Bob"]);
});

describe.skipIf(process.platform === "win32")("writing", () => {
  test("to an open descriptor adds to what is there", async () => {
    const log = join(folder, "app.log");
    writeFileSync(log, "old\n");
    const descriptor = openSync(log, "a");
    await writeFileAtomic(`/dev/fd/${descriptor}`, "new\n");
    closeSync(descriptor);
    expect(readFileSync(log, "utf8")).toBe("old\nnew\n");
  });

  test("through a link to nothing creates the file and keeps the link", async () => {
    symlinkSync("later.csv", join(folder, "link.csv"));
    await writeFileAtomic(join(folder, "link.csv"), "x");
    expect(lstatSync(join(folder, "link.csv")).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(folder, "later.csv"), "utf8")).toBe("x");
  });

  test("to a link that leads to itself is refused", async () => {
    symlinkSync("loop", join(folder, "loop"));
    await expect(writeFileAtomic(join(folder, "loop"), "x")).rejects.toThrow("circle");
  });
});
