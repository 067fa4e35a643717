import { attributesOfArc, attributesOfNode } from "@feedarc/graph-core";
import { expect, test } from "vitest";
import { parseGraph } from "../src/index.js";
import { read } from "./read.js";

const chart = (body: string) => `flowchart LR\n${body}\n`;

test.each([
  ["a-->b-->c", "a>b b>c"],
  ["a & b --> c & d", "a>c a>d b>c b>d"],
  ["a ---> b ==> c -.-> d -..-> e --o f --x g", "a>b b>c c>d d>e e>f f>g"],
  ["a -- one - two --> b == x ==> c -. y.z .-> d", "a>b b>c c>d"],
  ['a -->|"x --> y"| b; b -- "p -- q" --> a;', "a>b b>a"],
  ["a <--> b\nc o--o d\ne x--x f\ng <-. t .-> h", "a>b b>a c>d d>c e>f f>e g>h h>g"],
  ["a --> b --- c", "a>b b>c c>b"],
  ["a ~~~ b --> c", "b>c"],
  ["my-app --> lib.core --> é_1 --> box-->x", "my-app>lib.core lib.core>é_1 é_1>box box>x"],
  ["a:::hot --> b[B]:::cold-->c", "a>b b>c"],
  ["a e1@--> b\ne1@{ animate: true }", "a>b"],
  [
    '%% x --> y\na --> b\nclassDef k fill:#f9f,stroke:#333;\nclass a,b k\nstyle a fill:#bbf\nlinkStyle 0 stroke:red\nclick a "u;v"',
    "a>b",
  ],
  ["accTitle: x --> y\naccDescr {\n p --> q\n}\nendpoint --> styles --> classy", "endpoint>styles styles>classy"],
  ["subgraph one [One]\ndirection TB\na --> b\nend\nsubgraph two\nc\nend\none --> c", "a>b one>c"],
  ["a\n--> b", "a>b"],
])("%j", async (body, arcs) => {
  const graph = await read(chart(body));
  expect(graph.arcs).toBe(arcs);
  expect(graph.ids).not.toContain("e1");
});

test.each([
  ...[
    "[t]",
    "(t)",
    "([t])",
    "[[t]]",
    "[(t)]",
    "((t))",
    "(((t)))",
    ">t]",
    "{t}",
    "{{t}}",
    "[/t/]",
    "[\\t\\]",
    "[/t\\]",
    '["`t`"]',
  ].map((shape) => [shape, "t"]),
  ['["x[0] --> (y)"]', "x[0] --> (y)"],
  ["[two<br/>lines #quot;#35;]", 'two\nlines "#'],
  ['@{ shape: cyl, label: "a, b" }', "a, b"],
])("the label of a%s", async (shape, label) => {
  expect(await read(chart(`a${shape} --> b`))).toMatchObject({ arcs: "a>b", labels: [label, "b"] });
});

test.each([
  "graph TD; a-->b;",
  "flowchart\n a --> b",
  "%%{init: {\n'theme': 'dark'}}%%\ngraph TD\na --> b",
  "---\ntitle: x --> y\n---\n%% c\nflowchart TB\na --> b",
  "# Title\n\nx --> y\n\n```mermaid\npie\n```\n\n```mermaid\ngraph LR\n  a --> b\n```\n\nMore.\n",
])("is found in %j", async (text) => {
  expect(await read(text)).toMatchObject({ format: "mermaid", arcs: "a>b" });
});

test("nodes and links keep their attributes", async () => {
  const { graph } = await parseGraph(
    chart("a{A}:::hot -. maybe .-> b\nsubgraph outer\nsubgraph inner\na\nend\nb\nend"),
  );
  expect([attributesOfNode(graph, 0), attributesOfNode(graph, 1), attributesOfArc(graph, 0)]).toEqual([
    { shape: "diamond", subgraph: "inner", class: "hot" },
    { subgraph: "outer" },
    { label: "maybe", stroke: "dotted" },
  ]);
});

test.each([
  [chart("a --- b"), /undirected.*--as-directed/],
  [chart("a --> b\nb -> c"), /line 3.*expected a link/],
  [chart("a --> b[text"), /cut short/],
  [chart("subgraph s\na --> b"), /no "end"/],
  ["sequenceDiagram\na->>b: hi\n", /only a "flowchart".*sequenceDiagram/],
])("%j is refused", async (text, message) => {
  await expect(read(text, { fileName: "x.mmd" })).rejects.toThrow(message);
});

test("a fence counts in Markdown, and not in a cell of a table", async () => {
  const fence = "```mermaid\ngraph TD\nx --> y\n```";
  expect((await read(`<!-- note -->\n${fence}\n`, { fileName: "README.md" })).arcs).toBe("x>y");
  expect((await read(`source,target,body\na,b,"\n${fence}"\n`, { fileName: "issues.csv" })).arcs).toBe("a>b");
});
