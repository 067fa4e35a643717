// fixtures/styled holds one graph in each format, with all the styling that the format has.
// Each arc has a `year` of its own, and each node a `team`.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasCommand, scratchFolder } from "@feedarc/config/testing";
import { attributesOfArc, attributesOfNode, type Graph, labelOf } from "@feedarc/graph-core";
import { afterAll, describe, expect, test } from "vitest";
import {
  formatGraph,
  type ParseOptions,
  parseGraph,
  type WriteFormat,
  type WriteOptions,
  writeFormatOf,
} from "../src/index.js";
import { resultOf } from "./solve.js";

const EXTENSIONS = ["dot", "graphml", "gexf", "gml", "json", "net"];
const CHOICES: [ParseOptions, WriteOptions["acyclic"]?][] = [
  [{}],
  [{ where: "year<2004" }],
  [{ groupBy: "team" }],
  [{ reverse: true }],
  [{ simple: true }],
  [{}, "remove"],
  [{}, "reverse"],
];

const styled = (extension: string) =>
  readFileSync(join(import.meta.dirname, `fixtures/styled/styled.${extension}`), "utf8");
const graphOf = async (text: string, options?: ParseOptions) => (await parseGraph(text, options)).graph;

async function solved(text: string, format: WriteFormat, options: ParseOptions = {}, writing: WriteOptions = {}) {
  const graph = await graphOf(text, { weighted: true, ...options });
  return formatGraph(graph, format, { result: resultOf(graph), ...writing });
}

/** Each arc by its year, with the names of its ends. */
const byYear = (graph: Graph) =>
  Object.fromEntries(
    Array.from(graph.sources, (source, arc) => [
      attributesOfArc(graph, arc)?.year,
      [labelOf(graph, source), labelOf(graph, graph.targets[arc])],
    ]),
  );

describe.each(EXTENSIONS)("styled.%s", (extension) => {
  const format = writeFormatOf(`x.${extension}`);

  test.each(CHOICES)("keeps each arc's attributes with %j and acyclic %s", async (options, acyclic) => {
    const graph = await graphOf(styled(extension), { weighted: true, ...options });
    const result = resultOf(graph);
    const expected = byYear(graph);
    for (const { index } of acyclic ? result.feedbackArcs : []) {
      if (acyclic === "remove") delete expected[2001 + index];
      else expected[2001 + index].reverse();
    }
    expect(byYear(await graphOf(formatGraph(graph, format, { result, acyclic })))).toEqual(expected);
  });

  test("loses no attribute, and a second round trip changes nothing", async () => {
    const once = await solved(styled(extension), format);
    const [before, after] = [await graphOf(styled(extension)), await graphOf(once)];
    for (const node of before.ids.keys())
      expect(attributesOfNode(after, node)).toMatchObject(attributesOfNode(before, node) ?? {});
    for (const arc of before.sources.keys())
      expect(attributesOfArc(after, arc)).toMatchObject(attributesOfArc(before, arc) ?? {});
    expect(await solved(once, format)).toBe(once);
  });

  test.each(EXTENSIONS.filter((other) => other !== extension))(
    "as .%s keeps its attributes, or says what is lost",
    async (other) => {
      const notices: string[] = [];
      const onNotice = (notice: string) => notices.push(notice);
      const back = await graphOf(await solved(styled(extension), writeFormatOf(`x.${other}`), {}, { onNotice }));
      if (other === "net") return expect(notices.join()).toMatch(/"team".*"year"/);
      expect(byYear(back)).toEqual(byYear(await graphOf(styled(extension))));
      expect(attributesOfNode(back, back.sources[0])).toMatchObject({ team: "x" });
      if (extension !== "net") expect(notices.join()).toContain(`Write ${format} to keep them`);
    },
  );
});

test.each<[string, ParseOptions, RegExp[]]>([
  ["dot", {}, [/^strict digraph deps/, /label=<<b>A<\/b>>/, /"B\\l"/, /tailport=e/, /rank=same/, /label=Title;\n\}/]],
  ["dot", { reverse: true }, [/"b" -> "a".*headport=e/]],
  [
    "graphml",
    {},
    [
      /<default>y</,
      /"d0">Title/,
      /"weight" attr.type="int"/,
      /<graph id="ui:".*#0000FF.*A<y:LabelModel\/>.*<port/,
      /id="e0" sourceport="out"/,
    ],
  ],
  ["graphml", { reverse: true }, [/targetport="out".*sx="3" sy="4" tx="1" ty="2"><y:Point x="6"/]],
  ["graphml", { where: "year=2001" }, [/<node id="ui".*<node id="a".*<node id="b"/]],
  ["gexf", {}, [/<description>Title/, /<viz:color r="0" g="0" b="255"\/>/, /id="e0".*<viz:thickness/]],
  ["gml", {}, [/^Creator "an editor"/, /title "Title"/, /tag "p"\s+tag "q"\s+graphics \[\s+x 1.0/]],
  ["gml", { where: "year=2001", reverse: true }, [/isGroup 1/, /gid 1/, /x 6[\s\S]*x 5/]],
  ["json", {}, [/"graph": \{"title":"Title"\}/, /"pos":\[1,2\],"note":null/, /"style":\{"width":2\}/]],
  ["net", {}, [/^\*Network Title/, /"a" 0.1 0.2 box ic Blue/, /\*Arcs :1 "calls"\n1 2 2 c Green/]],
])("styled.%s keeps its look with %j", async (extension, options, marks) => {
  const text = await solved(styled(extension), writeFormatOf(`x.${extension}`), options);
  for (const mark of marks) expect(text).toMatch(mark);
});

test("a new result takes the look of an earlier one off DOT's arcs", async () => {
  const graph = await graphOf(await solved(styled("dot"), "dot"));
  const text = formatGraph(graph, "dot", { result: resultOf(graph, [1, 4]) });
  expect(text.match(/^.*(red|dashed|penwidth).*$/gm)?.map((line) => /"\w" -> "\w"/.exec(line)?.[0])).toEqual([
    '"b" -> "c"',
    '"d" -> "c"',
  ]);
  expect(text).toMatch(/"c" -> "d".*color=gray/);
});

test("a cluster goes with its last node, however often it is opened", async () => {
  const text =
    "digraph { subgraph cluster_a { label=A; x } subgraph cluster_b { y } subgraph cluster_a { p -> q [use=yes] } }";
  const written = await solved(text, "dot", { weighted: false, where: "use=yes" });
  expect(written).toMatch(/label=A.*"p" -> "q"/s);
  expect(written).not.toContain("cluster_b");
});

test("an undirected edge gives its attributes to both arcs, and its id to one", async () => {
  const text = await solved(styled("graphml").replace('id="e1"', 'id="e1" directed="false"'), "graphml");
  expect(text.match(/<edge .*?"d3">\d+/g)?.map((edge) => `${/id="(\w+)"/.exec(edge)?.[1]} ${edge.slice(-4)}`)).toEqual([
    "e0 2001",
    "e1 2002",
    "undefined 2002",
    "e2 2003",
    "e3 2004",
    "e4 2005",
  ]);
});

test("a table's text gets a type only where that loses nothing", async () => {
  const graph = await graphOf("source,target,n,zip,version,ok,my col\na,b,1,007,1.10,true,x\nb,a,2.5,8,1.9,false,y\n");
  const typed = { n: 1, zip: "007", version: "1.10", ok: true };
  for (const format of ["json", "graphml", "gexf"] as const) {
    expect(attributesOfArc(await graphOf(formatGraph(graph, format)), 0)).toEqual({ ...typed, "my col": "x" });
  }
  expect(attributesOfArc(await graphOf(formatGraph(graph, "gml")), 0)).toEqual({ ...typed, ok: 1, my_col: "x" });
});

test.skipIf(!hasCommand("gvpr", "-V"))("Graphviz finds the same graph, clusters and styles in our DOT", async () => {
  const program = `BEG_G { graph_t s = subg($G, "cluster_ui"); print($G.rankdir, $G.label, s.label, nNodes(s), nEdges(s)) }
    N { print(name, shape, style, $.color, URL, $.label) } E { print(year, fontsize, tailport, $.label, tail.name, head.name) }`;
  const seen = (input: string) => spawnSync("gvpr", [program], { input, encoding: "utf8" }).stdout;
  expect(seen(styled("dot"))).toContain("LRTitleUI21");
  expect(seen(await solved(styled("dot"), "dot"))).toBe(seen(styled("dot")));
  for (const [options, acyclic] of CHOICES) {
    const input = await solved(styled("dot"), "dot", options, { acyclic });
    expect(spawnSync("dot", ["-Tcanon"], { input, encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
  }
});

test.skipIf(!hasCommand("/usr/bin/python3", "-c", "import igraph, networkx"))(
  "igraph and networkx find each arc's year",
  async () => {
    const folder = scratchFolder(afterAll);
    const expected: Record<string, number[]> = {};
    for (const from of EXTENSIONS) {
      for (const to of ["graphml", "gexf", "gml", "json"]) {
        for (const [place, [options, acyclic]] of [...CHOICES.entries()].slice(from === to ? 0 : -1)) {
          const text = await solved(styled(from), to as WriteFormat, options, { acyclic });
          writeFileSync(join(folder, `${from}-${place}.${to}`), text);
          expected[`${from}-${place}.${to}`] = Object.keys(byYear(await graphOf(text))).map(Number);
        }
      }
    }
    const { stdout, stderr } = spawnSync("/usr/bin/python3", [join(import.meta.dirname, "read-years.py"), folder], {
      encoding: "utf8",
    });
    expect(stdout, stderr).not.toBe("");
    const seen: [string, string, number[]][] = JSON.parse(stdout);
    expect(seen.length).toBeGreaterThan(Object.keys(expected).length);
    for (const [reader, file, years] of seen) expect(years, `${reader} ${file}`).toEqual(expected[file]);
  },
);
