import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasCommand, scratchFolder } from "@feedarc/config/testing";
import { graphFromArcs } from "@feedarc/graph-core";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { formatCsv, formatGraph, parseGraph, printable, WRITE_FORMATS } from "../src/index.js";
import { readArcList, readGraph, writeArcList, writeFileAtomic, writeGraph } from "../src/node.js";
import { arcsIn, read } from "./read.js";

const folder = scratchFolder(afterAll);
const AWKWARD = [
  'say "hi"',
  "a,b;c",
  "two\nlines",
  "<b>&amp;</b>",
  "=1+1",
  "007",
  "7",
  "__proto__",
  "é 日本 😀",
  "C:\\dir\\",
  "node",
  " pad ",
];
const ring = graphFromArcs(
  AWKWARD.map((id, i) => [id, AWKWARD[(i + 1) % AWKWARD.length], [0.5, 3, 1e-9, 1e12][i % 4]]),
);
const last = AWKWARD.length - 1;
const result = {
  feedbackArcs: [{ index: last, source: AWKWARD[last], target: AWKWARD[0], weight: 1e12 }],
  nodes: AWKWARD.map((id, i) => ({ id, level: last - i })),
};

describe.each(WRITE_FORMATS)("%s", (format) => {
  test("reads back as it was written", async () => {
    const unit = fc.constantFrom(..."ab01 ,;|\t\n\"'\\#%=-+@&{}[]:*/.é😀", "->", "&lt;");
    const words = fc.constantFrom("source", "target", "from", "to", "weight", "graph", "p", "c", "0", "1", "2", "3");
    const ids = fc.uniqueArray(fc.oneof(fc.string({ unit, minLength: 1, maxLength: 4 }), words), {
      minLength: 1,
      maxLength: 5,
    });
    const weight = fc.oneof(fc.nat(3), fc.constant(1.234), fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }));
    const arcs = fc.array(fc.tuple(fc.nat(), fc.nat(), weight), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(ids, arcs, fc.boolean(), async (names, triples, weighted) => {
        fc.pre(format !== "dot" || !names.some((id) => id.includes("\\") && id.includes(">")));
        const graph = graphFromArcs(
          triples.map(([s, t, w]) => [names[s % names.length], names[t % names.length], weighted ? w : undefined]),
        );
        const back = (await parseGraph(formatGraph(graph, format), { weighted })).graph;
        expect(arcsIn({ ...back, ids: back.labels ?? back.ids })).toEqual(arcsIn(graph));
      }),
      { numRuns: 150 },
    );
  });

  test.skipIf(format === "edgelist")("keeps labels", async () => {
    const labels = AWKWARD.map((id) => `${id}!`);
    expect((await read(formatGraph({ ...ring, labels }, format))).labels).toEqual(labels);
  });
});

describe("a result", () => {
  const graph = graphFromArcs([
    ["a", "b"],
    ["b", "a"],
    ["b", "b"],
  ]);
  const result = {
    feedbackArcs: [
      { index: 1, source: "b", target: "a", weight: 1 },
      { index: 2, source: "b", target: "b", weight: 1 },
    ],
    nodes: [
      { id: "a", level: 1 },
      { id: "b", level: 0 },
    ],
  };
  test.each([
    [{}, "source,target,feedback\na,b,false\nb,a,true\nb,b,true\n"],
    [{ acyclic: "remove" }, "source,target,feedback\na,b,false\n"],
    [{ acyclic: "reverse" }, "source,target,feedback\na,b,false\na,b,true\n"],
    [{ table: "nodes" }, "id,level\na,1\nb,0\n"],
  ] as const)("as CSV with %j", (options, text) => {
    expect(formatGraph(graph, "csv", { result, ...options })).toBe(text);
  });

  test("for another graph is refused", () => {
    expect(() => formatGraph(ring, "dot", { result })).toThrow("no such arc");
  });
});

test("text stays text in a spreadsheet and in a terminal", () => {
  expect(formatCsv(["x"], [["=A1"], ["@b"], ["-c"], ["-1"], [-2], ['"']])).toBe('x\n\'=A1\n\'@b\n\'-c\n-1\n-2\n""""\n');
  expect(printable("a\u001b[0m\n\u009b\u202eé")).toBe("a\\u001b[0m\\n\\u009b\\u202eé");
});

describe("files", () => {
  test.each(["arcs.txt", "arcs.csv.gz", "arcs.json", "arcs"])("%s holds a list of arcs", async (name) => {
    const arcs = AWKWARD.map((id): [string, string] => [id, "x"]);
    await writeArcList(join(folder, name), arcs);
    expect(await readArcList(join(folder, name))).toEqual(arcs);
  });

  test("a failed write leaves the old file and nothing else", async () => {
    const own = scratchFolder(afterAll);
    writeFileSync(join(own, "kept.txt"), "old");
    function* failing() {
      yield "x".repeat(1 << 20);
      throw new Error("stopped");
    }
    await expect(writeFileAtomic(join(own, "kept.txt"), failing())).rejects.toThrow("stopped");
    expect(readdirSync(own)).toEqual(["kept.txt"]);
    expect(readFileSync(join(own, "kept.txt"), "utf8")).toBe("old");
  });

  test("a bad path is named", async () => {
    await expect(readGraph(join(folder, "none.csv"))).rejects.toThrow(/none\.csv.*no such file/);
    await expect(readGraph(folder)).rejects.toThrow("it is a folder");
    await expect(writeGraph(join(folder, "x.doc"), ring)).rejects.toThrow(".graphml");
    await expect(writeGraph(join(folder, "none/x.csv"), ring)).rejects.toThrow("folder does not exist");
  });
});

const PYTHON = "/usr/bin/python3";

describe.skipIf(!hasCommand(PYTHON, "-c", "import igraph, networkx"))("igraph and networkx", () => {
  const script = (name: string) => spawnSync(PYTHON, [join(import.meta.dirname, name), folder], { encoding: "utf8" });

  test("read ids, weights, levels and feedback marks", async () => {
    for (const extension of ["graphml", "gexf", "gml", "json", "net"])
      await writeGraph(join(folder, `ring.${extension}`), ring, { result });
    const { stdout, stderr } = script("read-back.py");
    expect(stdout, stderr).not.toBe("");
    const seen = JSON.parse(stdout);
    const arcs = AWKWARD.map((id, i) => [id, AWKWARD[(i + 1) % AWKWARD.length], ring.weights?.[i], i === last]);
    for (const reader of ["networkx graphml", "networkx gexf", "networkx gml", "networkx json", "igraph graphml"]) {
      expect(seen[reader], reader).toEqual({ nodes: result.nodes, arcs });
    }
    // igraph leaves numeric character references as they are, so only the plain ids can be compared.
    expect(seen["igraph gml"].arcs.map((arc: unknown[]) => arc.slice(2))).toEqual(arcs.map((arc) => arc.slice(2)));
    expect(seen["igraph gml"].nodes[0]).toEqual(result.nodes[0]);
    expect(seen["igraph pajek"]).toEqual(arcs.map(([, , weight], i) => [i, (i + 1) % arcs.length, weight]));
  });

  test.each([
    ["e1", "e2", "id"],
    ["e1", "e1", "id_original"],
  ])("networkx keeps the column id of %s and %s in GEXF", async (first, second, name) => {
    const input = formatGraph((await parseGraph(`source,target,id\na,b,${first}\nb,a,${second}\n`)).graph, "gexf");
    const program = `import sys, networkx; print(*(e[2] for e in networkx.read_gexf(sys.stdin.buffer).edges(data="${name}")))`;
    expect(spawnSync(PYTHON, ["-c", program], { input, encoding: "utf8" }).stdout.trim()).toBe(`${first} ${second}`);
  });

  test("write files that are read with no flags", async () => {
    const { stdout, stderr } = script("write-samples.py");
    const names = stdout.trim().split("\n");
    expect(names.length, stderr).toBeGreaterThan(10);
    for (const name of names) {
      const weighted = !name.includes("adjlist");
      const { graph } = await readGraph(join(folder, name), { weighted });
      const expected = ["a>b=1.5", "a>c=2", "b>c=3", "c>a=4"].map((arc) => (weighted ? arc : arc.slice(0, 3)));
      expect(arcsIn({ ...graph, ids: graph.labels ?? graph.ids }).sort(), name).toEqual(expected);
    }
  });
});

describe.skipIf(!hasCommand("gvpr", "-V"))("Graphviz", () => {
  const gvpr = (program: string, input: string) =>
    spawnSync("gvpr", [program], { input, encoding: "utf8" }).stdout.split("~").slice(0, -1);

  test("reads ids, levels and feedback marks", () => {
    const seen = gvpr(
      'E { printf("%s>%s %s %s~", tail.name, head.name, tail.level, feedback) }',
      formatGraph(ring, "dot", { result }),
    );
    expect(seen).toEqual(
      AWKWARD.map((id, i) => `${id}>${AWKWARD[(i + 1) % AWKWARD.length]} ${last - i} ${i === last}`),
    );
  });

  test.each(["remove", "reverse"] as const)("finds no cycle after %s", (acyclic) => {
    expect(spawnSync("acyclic", ["-n"], { input: formatGraph(ring, "dot", { result, acyclic }) }).status).toBe(0);
  });

  test.each([
    "digraph { {a b} -> {c; d -> e} -> f, g }",
    "digraph { subgraph s { a } subgraph s { b } c -> subgraph s { } }",
    "strict DiGraph G { a -> b; a -> b; b:n -> a:x:s -> a }",
    'digraph { // a -> x\n# 1\n a -> "b\\\\" /* -> y */ -> <c> -> "c" -> 日本 [k=v; l=<<i>m</i>>][n=.5] }',
  ])("agrees on %j", async (text) => {
    const { graph } = await parseGraph(text);
    expect(arcsIn(graph).sort()).toEqual(gvpr('E { printf("%s>%s~", tail.name, head.name) }', text).sort());
  });
});
