import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { ParseOptions } from "../src/index.js";
import { type Data, read } from "./read.js";
import { SAMPLES } from "./samples.js";

const weighted = { weighted: true };
const graphml = (body: string, keys = "") => `<graphml>${keys}<graph edgedefault="directed">${body}</graph></graphml>`;

describe.each(SAMPLES)("%s", (_, format, text) => {
  test("is recognised by its content", async () => {
    for (const data of [text, `\ufeff\n${text.replaceAll("\n", " \r\n")}\r\n`, gzipSync(text)]) {
      expect(await read(data, { weighted: true, fileName: "graph.txt" })).toMatchObject({
        format,
        ids: ["1", "2", "3", "4"],
        arcs: "1>2=5 2>3=0.5 3>1=2",
        notices: "",
      });
    }
  });

  test("has no weights unless they are asked for", async () => {
    expect(await read(text)).toMatchObject({ arcs: "1>2 2>3 3>1", notices: expect.stringContaining("--weighted") });
  });

  test("is an error when it is cut short", async () => {
    for (const share of [0.6, 0.75, 0.9]) {
      await expect(read(text.slice(0, share * text.length))).rejects.toMatchObject({ name: "InputError" });
    }
  });
});

test("a mutated file gives a sound graph or an InputError", async () => {
  const tables = [
    "source;target;weight\na;b;1,5\nb;a;2\n",
    ",a,b\na,0,1\nb,2,0\n",
    "1 2 3\n2\n3 1\n",
    "3 2 0\n2 3\n\n\n",
    '*Vertices 2\n1 "a"\n*Arcs\n1 2 3\n*Edgeslist\n1 2\n',
    "a -> b\n",
  ];
  const piece = fc.constantFrom(
    "",
    '"',
    "\n",
    " ",
    ",",
    "\t",
    "[",
    "]",
    "{",
    "}",
    "<",
    "-1",
    "0",
    "99",
    "null",
    "\\",
    "*",
    "#",
    "é",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(8), piece), { minLength: 1, maxLength: 4 });
  const texts = fc.constantFrom(...SAMPLES.map(([, , text]) => text), ...tables, ...tables);
  await fc.assert(
    fc.asyncProperty(texts, edits, fc.boolean(), async (original, changes, weighted) => {
      const text = changes.reduce(
        (old, [at, cut, put]) => old.slice(0, at % (old.length + 1)) + put + old.slice((at % (old.length + 1)) + cut),
        original,
      );
      const graph = await read(text, { weighted }).catch((error) => {
        if (error.name !== "InputError") throw error;
      });
      if (!graph) return;
      expect(new Set(graph.ids).size).toBe(graph.nodeCount);
      expect([...graph.sources, ...graph.targets].every((node) => typeof graph.ids[node] === "string")).toBe(true);
      expect(graph.weights?.every((weight) => weight >= 0 && weight < Number.POSITIVE_INFINITY) ?? true).toBe(true);
    }),
    { numRuns: 1000 },
  );
});

describe("details of each format", () => {
  test.each<[string, string, ParseOptions?]>([
    ["digraph { 007 -> 7 -> 1.0 -> -1 }", "007>7 7>1.0 1.0>-1"],
    ['digraph { "a" + "b":p:n -> <<b>c</b>> -> "x\\"y\\\nz" }', 'ab><b>c</b> <b>c</b>>x"yz'],
    ["digraph { edge [weight=2]; { edge [weight=3] a -> b } b -> c }", "a>b=3 b>c=2", weighted],
    ["strict digraph { a -> b [weight=1]; a -> b [weight=4]; a -> b }", "a>b=4", weighted],
    ["digraph { a -> b [calls=3, weight=oops] }", "a>b=3", { weight: "calls" }],
    ["digraph { a -> b [weight=oops] }", "a>b"],
    ["graph { a -- b }", "a>b", { asDirected: true }],
    ['*Vertices 3\n*Arcs :1 "r"\n1 2 c Red\n*Edges\n2 3\n3 3\n*Arcslist\n3 1 2\n', "1>2 2>3 3>2 3>3 3>1 3>2"],
    ["*Vertices 3 1\n*Matrix\n1 1\n", "1>2 1>3"],
    ["% c\n4 3 0\n2 3\n\n\n1\n", "1>2 1>3 4>1"],
    ["3\n0 1 2 3\n0 0 0 4\n0\n", "1>2=1 1>3=2 2>1=3 3>2=4", weighted],
    ["%%MatrixMarket matrix array integer general\n2 2\n0\n3\n4\n0\n", "2>1=3 1>2=4", weighted],
    ["graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 directed 1 ] ]", "0>1"],
    ['graph [ directed 1 node [ id 0 name "&quot;&eacute;&#955;" ] edge [ source 0 target 0 ] ]', '"éλ>"éλ'],
    [graphml('<edge source="a" target="b" directed="false"/><edge source="b" target="c"/>'), "a>b b>a b>c"],
    [
      graphml(
        '<node id="a"><graph edgedefault="directed"><edge source="a" target="b"/></graph></node>',
        '<key id="w" for="edge" attr.name="weight"><default>3</default></key>',
      ),
      "a>b=3",
      weighted,
    ],
    ['<gexf><graph><edges><edge source="a" target="b" type="mutual"/></edges></graph></gexf>', "a>b b>a"],
    ['{"__proto__": ["edges"], "edges": ["__proto__"], "nodes": []}', "__proto__>edges edges>__proto__"],
    ['{"modules": [{"source": "a", "dependencies": [{"resolved": "b"}]}]}', "a>b"],
    ['[["a", "b", 2], ["b", "a", 3]]', "a>b=2 b>a=3", weighted],
    ["[[9007199254740992, 9007199254740993]]", "9007199254740992>9007199254740993"],
    ['{"nodes": [{"id": 1}, {"id": 0}], "links": [{"source": 0, "target": 1}]}', "0>1"],
    ['{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": {"id": "b"}, "target": {"id": "a"}}]}', "b>a"],
  ])("%j", async (text, arcs, options) => {
    expect((await read(text, options)).arcs).toBe(arcs);
  });

  test.each([
    'digraph { a [label="Two\\nlines"]; b }',
    'graph [ directed 1 node [ id 1 label "Two&#10;lines" ] node [ id 2 ] ]',
    '*Vertices 2\n1 "Two&#10;lines" 0.1 0.2\n*Arcs\n',
    graphml(
      '<node id="a"><data key="d"><y:ShapeNode><y:NodeLabel>Two\nlines<y:Model/></y:NodeLabel></y:ShapeNode></data></node><node id="b"/>',
    ),
    '{"nodes": [{"id": "a", "label": "Two\\nlines"}, {"id": "b"}], "links": []}',
  ])("keeps labels and isolated nodes: %j", async (text) => {
    const { ids, labels } = await read(text);
    expect(labels).toEqual(["Two\nlines", ids[1]]);
  });
});

describe("refusals", () => {
  test.each<[string, Data, RegExp]>([
    ["undirected DOT", "graph { a -- b }", /undirected.*--as-directed/],
    ["undirected JSON", '{"directed": false, "nodes": [], "links": [{"source": 1, "target": 2}]}', /undirected/],
    ["undirected Pajek", "*Vertices 2\n*Arcs\n*Edges\n1 2\n", /undirected/],
    ["a name that Graphviz would split", "digraph {\na -> 2nd }", /line 2.*quotes/],
    ["a node out of range", "*Vertices 2\n*Arcs\n1 3\n", /line 3.*from 1 to 2/],
    ["an unknown GML node", "graph [ directed 1\nedge [ source 1 target 2 ] ]", /line 2.*not the id/],
    ["a matrix that is not square", "%%MatrixMarket matrix coordinate pattern general\n2 3 0\n", /square/],
    ["other JSON", '{"name": "x", "version": "1"}', /no graph/],
    ["other XML", '<?xml version="1.0"?><svg/>', /not GraphML or GEXF/],
    ["a web page", "<!DOCTYPE html>\n<html><body>Not found</body></html>", /not GraphML or GEXF/],
    ["a result", '{"schema": "feedarc.result/1", "nodes": []}', /result of feedarc/],
    ["an image", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13), /binary/],
    ["a cut gzip", gzipSync("1 2\n".repeat(1000)).subarray(0, -6), /cut short/],
    ["a cut workbook", Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0), /cut short/],
    ["XML entities", `<!DOCTYPE graphml [<!ENTITY x SYSTEM "secret.txt">]>${graphml('<node id="&x;"/>')}`, /entities/],
    ["billions in Pajek", "*Vertices 4000000000\n*Arcs\n", /limit/],
    ["billions in DIMACS", "p sp 4000000000 1\na 1 2 1\n", /limit/],
    ["billions in PACE", "4000000000 1 0\n2\n", /limit/],
    [
      "billions in Matrix Market",
      "%%MatrixMarket matrix coordinate pattern general\n4000000000 4000000000 0\n",
      /limit/,
    ],
    ["deep DOT", `digraph ${"{".repeat(1e5)}`, /nested/],
    ["deep GML", `graph [ ${"a [ ".repeat(1e5)}`, /nested/],
    ["deep XML", `<graphml>${"<a>".repeat(1e5)}`, /nested/],
    ["deep JSON", "[".repeat(1e5), /nested/],
    ["an endless line", `a b\n${"x".repeat(17 << 20)}`, /line 2.*longer than/],
    [
      "a gzip bomb",
      Buffer.concat([gzipSync("graph [\n"), ...Array(200).fill(gzipSync(" ".repeat(1 << 20)))]),
      /times its size/,
    ],
  ])("%s", async (_, data, message) => {
    await expect(read(data)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
  });
});
