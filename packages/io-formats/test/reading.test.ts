// The account of a read: what is unread, assumed or left out, and the signs of a misreading.
import { attributesOfArc, attributesOfNode } from "@feedarc/graph-core";
import { describe, expect, test } from "vitest";
import { formatGraph, type ParseOptions, parseGraph } from "../src/index.js";
import { doubtOf, parseFully, parseTable } from "../src/internal.js";
import { arcsIn, read } from "./read.js";

const codesOf = (entries) => entries.map(({ code }) => code).join(" ");
const readingOf = async (text: string, options?: ParseOptions) => (await parseGraph(text, options)).reading;
const errorOf = (text: string, options?: ParseOptions) =>
  parseGraph(text, options).then(
    ({ graph }) => `read as ${arcsIn(graph)}`,
    (error) => error.message,
  );
const link = (source, target) => ({ source, target });
const json = JSON.stringify;

describe("a file that is well understood", () => {
  test.each([
    "# made by hand, in 2020\nsource,target,note\na,b,This is the first of the arcs.\nb,a,And that is the other one.\n",
    "a b\nb c\n# the end\n",
    "of the\nthe end\nend of\nin the\n",
    "1,2-diol\tfoo(int, char)\nfoo(int, char)\tstd::vector<int>\nstd::vector<int>\tNa+\nNa+\t16:0\n",
    'source,target\n",",the\nthe,.\n.,"("\n',
    "2020-01-01 12:00:00,ann,bob\n2020-01-01 12:00:05,bob,cy\n2020-01-02 08:00:00,cy,ann\n",
    "Krebs cycle -> ATP\nATP -> Krebs cycle\n",
    "source a\na target\nsource target\n".replace(/^/, "b a\n"),
    "Star Wars: Rebels\tRebels\nRebels\t1. FC Köln\n1. FC Köln\tStar Wars: Rebels\n",
    "@scope/a@1.0.0 ./b/[id].ts\n./b/[id].ts C:\\c.ts\nC:\\c.ts https://x.org/?a=1\n",
    "# Imports\n\nWhat uses what.\n\n| from | to |\n| --- | --- |\n| a | b |\n\nThat is all.\n",
    "digraph { rankdir=LR; /* none */ a -> b [color=red] }",
    json({
      nodes: [{ id: "a" }, { id: "b" }],
      links: [link("a", "b")],
      edges: [link("a", "b")],
      graph: { by: [{ name: "x" }] },
    }),
  ])("%j is complete", async (text) => {
    expect((await readingOf(text)).unread).toEqual([]);
  });

  test("has nothing to say, on the graph as in the result", async () => {
    const { graph, reading, notices } = await parseGraph("source,target\na,b\n");
    expect(reading).toEqual({ complete: true, unread: [], assumed: [], leftOut: [] });
    expect([graph.reading, notices]).toEqual([reading, []]);
  });
});

describe("what could have changed the answer is unread", () => {
  test.each([
    ["digraph { a -> b }\ndigraph { b -> a }\ndigraph { c }", "further-graphs", 2],
    ["graph [ directed 1 node [ id 1 ] node [ id 2 ] ] edge [ source 1 target 2 ]", "further-arcs", 1],
    ['<graphml><graph><node id="a"/><link source="a" target="a"/></graph></graphml>', "further-arcs", 1],
    [
      json({ nodes: ["a", "b"], links: [link("a", "b")], backLinks: [link("b", "a"), link("b", "b")] }),
      "further-arcs",
      2,
    ],
    [json({ nodes: ["a", "b"], links: [link("a", "b")], edges: [link("b", "a")] }), "further-arcs", 1],
    [json({ series: [{ links: [link("a", "b")] }, { links: [link("b", "a")] }] }), "further-graphs", 1],
    ['{"a": ["b"], "b": ["a"], "b": []}', "repeated-keys", 1],
    [json({ "a.ts": [{ issuer: "a.ts", request: "./b", id: null }] }), "unresolved-imports", 1],
    ["format-version: 1.2\nimport: other.obo\n[Term]\nid: X:1\n", "imported-files", 1],
    ["| from | to |\n| --- | --- |\n| a | b |\n\nMore:\n\n| b | a |\n", "further-rows", 1],
    ["a b\n#b a\nb c\n", "commented-rows", 1],
    ["source,target\na,b\nb,c\ntarget,source\na,c\n", "second-header", 1],
    ["source,target,target\na,b,c\nb,c,a\nc,d,b\n", "further-ends", 1],
    ["a b c\nb c d\nc d a\nd e b\n", "further-ends", 1],
    ["task,dep1,dep2\na,b,c\nb,c,\nc,d,b\nd,a,\n", "further-ends", 1],
    [
      json({
        nodes: [
          { id: "a", deps: ["b"] },
          { id: "b", deps: ["a"] },
        ],
        links: [],
      }),
      "further-arcs",
      1,
    ],
    ["source;target\nFig;Lime\nLime;Fig,,\n", "odd-names", 1],
    ["Fig\tLime\nLime\t2:Plum\nPlum\tFig\n", "misread-names", 1],
    ['source,target\na,"b, c"\nb,c\nc,d\n', "separator-in-name", 1],
    ["Id,Label\nann,ann\nbob,bob\ncy,cy\n", "unlinked-ends", 3],
    [
      json([
        ["a.js", "b.js"],
        ["b.js", "c.js"],
      ]),
      "maybe-cycles",
      2,
    ],
  ])("%j has %s", async (text, code, count) => {
    const { reading, notices } = await parseGraph(text);
    expect(reading.complete).toBe(false);
    expect(reading.unread).toContainEqual(expect.objectContaining({ code, count }));
    expect(notices.join()).toContain(`input: unread: ${count} `);
  });

  test("a header that was insisted on, though it looks like the other rows", async () => {
    expect(codesOf((await readingOf("a b\nb c\nc a\n", { header: true })).unread)).toBe("header-like-row");
  });

  test("a guess that leaves no path is a doubt, until flags settle it", async () => {
    const text = "who,day,place\nann,mon,gym\nbob,tue,lab\ncy,wed,gym\n";
    expect(doubtOf(await readingOf(text))).toMatchObject({
      code: "unlinked-ends",
      examples: expect.arrayContaining(["ann -> mon"]),
    });
    expect((await readingOf(text, { sourceColumn: "who", targetColumn: "day" })).complete).toBe(true);
  });

  test("a format that is insisted on is read, but not called complete", async () => {
    const sql = "CREATE TABLE a (\n id INTEGER,\n b_id INTEGER REFERENCES b(id)\n);\n";
    expect(codesOf((await readingOf(sql, { format: "adjlist" })).unread)).toContain("odd-names");
  });
});

describe("text that is no graph is refused by its kind, without advice", () => {
  test.each([
    [/source code/, 'import { a } from "./a.js";\nexport * from "./b.js";\n'],
    [/source code/, 'export * from "./a.js";\nexport * from "./b.js";\n'],
    [/source code/, "import os\nimport sys\n"],
    [/source code/, "int main() {\n  return 0;\n}\n"],
    [
      /SQL/,
      "ALTER TABLE a ADD FOREIGN KEY (b) REFERENCES b (id);\nALTER TABLE b ADD FOREIGN KEY (a) REFERENCES a (id);\n",
    ],
    [/SQL/, "insert into arcs values (1, 2);\ninsert into arcs values (2, 1);\n"],
    [/a log/, "2024-01-01 10:00:00 INFO server started\n2024-01-01 10:00:05 WARN disk full\n"],
    [
      /a log/,
      '10.0.0.1 - - [10/Oct/2020:13:55:36 +0000] "GET / HTTP/1.1" 200 23\n10.0.0.2 - - [10/Oct/2020:13:55:37 +0000] "GET /a HTTP/1.1" 404 0\n',
    ],
    [/a log/, "[INFO] Scanning for projects\n[INFO] Building shop 1.0\n[ERROR] Failed to execute goal\n"],
    [/prose/, "The cart depends on the prices, and they depend on it.\nWe moved from one to the other, as planned.\n"],
    [/prose/, "Module a depends on module b.\nModule b depends on module a.\n"],
    [
      /report of cycles/,
      "Processed 3 files (300ms)\n\n✖ Found 2 circular dependencies!\n\n1) a.js > b.js\n2) a.js > b.js > c.js\n",
    ],
    [/report of cycles/, "• Circular Dependencies\n  1) a.ts -> b.ts\n  2) b.ts -> c.ts\n"],
    [
      /report of cycles/,
      "a.py:1:0: R0401: Cyclic import (a -> b) (cyclic-import)\na.py:1:0: R0401: Cyclic import (b -> c) (cyclic-import)\n",
    ],
    [/report of cycles/, "  warn no-circular: a.js → \n      b.js →\n      a.js\n"],
    [/report of cycles/, "Circular dependency detected:\na.js -> b.js -> a.js\n"],
    [/report of cycles/, "Circular dependency: a.js -> b.js\n"],
    [/report of cycles/, "tsort: -: input contains a loop:\ntsort: a\ntsort: b\n"],
    [/report of cycles/, "package a\n\timports b\n\timports a: import cycle not allowed\n"],
    [/pieces such as "1\) a.ts"/, "1) a.ts -> b.ts\n2) b.ts -> c.ts\n"],
    [/pieces such as "1\)"/, "1) a.js > b.js\n2) a.js > c.js\n"],
    [/pieces such as "- a"/, "- a -> b\n- b -> a\n"],
    [/pieces such as "Bob 3"/, "Ann,Bob 3\nBob,Ann 2\n"],
    [/numbered as a matrix/, "Task,Owner,1,2,3\nBrief,Ann,,,1\nFrame,Bo,1,,\nMotor,Ann,,1,\n"],
    [/named after its rows/, "No,Task,1,2,3,Notes\n1,Brief,,,,new\n2,Frame,1,,1,\n3,Motor,1,1,,\n"],
    [/drawn tree/, "shop@1.0.0\n├── a@1.0.0\n│   └── b@2.0.0\n└── b@2.0.0\n"],
    [/YAML/, "services:\n  web:\n    depends_on:\n      - db\n  db:\n    depends_on:\n      - web\n"],
    [/YAML/, "a:\n  - b\nb:\n  - a\n"],
    [/RDF/, "@prefix ex: <http://example.org/> .\nex:a ex:p ex:b .\n"],
    [/diagram/, "@startuml\nA --> B\nB --> A\n@enduml\n"],
    [/ballots.*feedarc rank/, "40:A>B>C\n35:B>C>A\n"],
    [/ballots.*feedarc rank/, "# DATA TYPE: cat\n2: {1,2},3\n"],
  ])("%s: %j", async (cause, text) => {
    const message = await errorOf(text);
    expect(message).toMatch(cause);
    expect(message).not.toContain("pass --");
  });

  test("a source file is known by its name, unless a format is given", async () => {
    expect(await errorOf("a b\n", { fileName: "src/index.ts" })).toMatch(/source code.*folder/);
    expect(await errorOf("a b\n", { fileName: "src/index.ts", format: "edgelist" })).toBe("read as a>b");
  });
});

describe("an error advises a flag", () => {
  test.each([
    ["a b c\nb c\nc d\n", /pass --format adjlist/],
    ["a:b\nb:c\nc:a\n", /pass --delimiter ":"/],
  ])("if the reading with it would pass: %j", async (text, advice) => {
    expect(await errorOf(text)).toMatch(advice);
  });

  test.each(["ann bob\nNew York Rome\nx y\n", "a b 1\nb c 2\nc a 3\nd\n", "source,target\na,b\nb,\n", "ann\nbob\n"])(
    "and not otherwise: %j",
    async (text) => {
      expect(await errorOf(text)).toMatch(/line \d(?!.*pass --)/);
    },
  );

  test("with what it will mean for an undirected graph", async () => {
    const triangle = "graph { a -- b -- c; a -- c }";
    expect(await errorOf(triangle)).toMatch(/--as-directed.*written first.*does not find the cycles of an undirected/);
    expect(codesOf((await readingOf(triangle, { asDirected: true })).assumed)).toBe("as-directed");
  });
});

describe("layouts", () => {
  const marks = "Brief>Frame Frame>Motor Motor>Brief";
  test.each([
    ["#,Task,1,2,3\n1,Brief,1,x,\n2,Frame,,2,x\n3,Motor,x,,3\n", marks],
    [",,A,B,C\nBrief,A,■,•,\nFrame,B,,■,•\nMotor,C,•,,■\n", marks],
    ["Plan\nID;Task;Team;1;2;3\n1;Brief;x;;1;\n2;Frame;x;;;1\n3;Motor;y;1;;\n", marks],
    ["Task,1,2,3\nBrief,1,X,\nFrame,,2,X\nMotor,X,,3\n", marks],
    ["Task,1,2,3\nBrief,,X,\nFrame,,,X\nMotor,X,,\n", marks],
    ["Task,1,2,3\n1 Brief,,1,\n2 Frame,,,1\n3 Motor,1,,\n", "1 Brief>2 Frame 2 Frame>3 Motor 3 Motor>1 Brief"],
    [",1,2,3\n1,1,1,0\n2,0,2,1\n3,1,0,3\n", "1>1 1>2 2>2 2>3 3>1 3>3"],
    ["[warn] cycle: a -> b -> a\n[warn] cycle: a -> b -> c -> a\n", "a>b b>a b>c c>a"],
    ["Task,1,2,3\nBrief,0,1,0\nFrame,0,0,1\nMotor,1,0,0\n", marks],
    ["Task,#,1,2,3\nBrief,1,1,X,\nFrame,2,,2,X\nMotor,3,X,,3\nTotal,,1,1,1\n", marks],
    ["a depends on b\nb depends on c\nc depends on a\n", "a>b b>c c>a"],
    ["1. a → b → a\n", "a>b b>a"],
    ["a -> b\na -> b\n", "a>b a>b"],
    [json({ result: { data: { nodes: ["a", "b"], edges: [{ from: "a", to: "b" }] } } }), "a>b"],
    [json({ series: [{ type: "graph", data: [{ name: "a" }, { name: "b" }], links: [link(1, 0)] }] }), "b>a"],
    [json({ data: [{ type: "sankey", link: { source: [0, 1], target: [1, 2] } }] }), "0>1 1>2"],
    [json({ version: "1", deps: { a: ["b"], b: ["a"] } }), "a>b b>a"],
    [json({ nodes: ["a", "b"], links: [], edges: [link("a", "b")] }), "a>b"],
    ["[Term]\nid: X:1\nis_a: X:2! two\nrelationship: part_of X:3{a=1}\n", "X:1>X:2 X:1>X:3"],
    ['<a> <p> <b> .\n<b> <name> "B . b"@en .\n<b> <p> _:c.\n', "<a>><b> <b>>_:c"],
    ["# DATA TYPE: wmd\n# NUMBER ALTERNATIVES: 2\n# NUMBER EDGES: 2\n1,2,1.0\n2,1,1.0\n", "1>2 2>1"],
    ["*Vertices 2\n*Partition p\n*Vertices 2\n1\n2\n*Arcs\n1 2\n", "1>2"],
    [
      "lat1,lon1,lat2,lon2,port1,port2\n1.5,2.5,3.5,4.5,a,b\n3.5,2.5,1.5,4.5,b,c\n1.5,2.5,5.5,6.5,a,c\n1.5,2.5,5.5,6.5,c,a\n",
      "a>b b>c a>c c>a",
    ],
  ])("%j", async (text, arcs) => {
    expect(await read(text)).toMatchObject({ arcs, reading: { complete: true } });
  });

  test.each([
    "# u\tv\tkind\n1\t2\tx\n2\t3\ty\n",
    "% i,j,kind\n1,2,x\n2,3,y\n",
    "# node1 node2 kind\n1 2 x\n2 3 y\n",
    "# columns: u v kind\n# -----\n1 2 x\n2 3 y\n",
    "#u\tv\tkind\n1\t2\tx\n2\t3\ty\n",
  ])("a comment names the columns of %j", async (text) => {
    for (const header of [undefined, true]) {
      expect((await read(text, { header, where: "kind=x" })).arcs).toBe("1>2");
    }
  });

  test.each(["# made by hand\n1 2 x\n2 3 y\n", "# Ann, Bob, Cy\n1,2,x\n2,3,y\n"])("but not of %j", async (text) => {
    expect(attributesOfArc((await parseGraph(text)).graph, 0)).toEqual({ column3: "x" });
  });

  test.each(["# id,team\na,x\nb,y\n", "# id team\na x\nb y\n", "# nodes,teams\nid,team\na,x\nb,y\n"])(
    "the table %j keeps its first row",
    async (text) => {
      const { header, rows } = await parseTable(text, { header: true });
      expect([header, rows.join(" ")]).toEqual([["id", "team"], "a,x b,y"]);
    },
  );
});

describe("choosing", () => {
  const signed = "source,target,score\na,b,2\nb,a,-1\nb,c,high\n";

  test("asks a valid weight only of the arcs that it takes", async () => {
    expect((await read(signed, { weight: "score", where: "score>0" })).arcs).toBe("a>b=2");
    expect(await errorOf(signed, { weight: "score", where: "target!=c" })).toMatch(/line 3: .*"-1" is negative/);
  });

  test("gives each notice with its code and its kind", async () => {
    const { notices, graph, asRead } = await parseFully(signed, { sheet: "x", where: "target=b,z" });
    expect(notices.map(({ kind, code }) => `${kind} ${code}`)).toEqual([
      "plain no-effect",
      "assumed unused-weights",
      "assumed unknown-value",
    ]);
    expect(graph.reading.leftOut).toMatchObject([{ code: "where", count: 2, examples: ["b -> a", "b -> c"] }]);
    expect(asRead.arcCount).toBe(3);
  });

  test.each(["graphml", "gexf", "json"] as const)("a node table's numbers are numbers in %s", async (format) => {
    const nodes = {
      header: ["id", "size", "code"],
      rows: [
        ["a", "2", "007"],
        ["b", "2.5", "1"],
      ],
    };
    const { graph } = await parseGraph("a b\nc d\n", { nodes, where: "source=a" });
    expect(attributesOfNode((await parseGraph(formatGraph(graph, format))).graph, 0)).toEqual({ size: 2, code: "007" });
  });
});

describe("input past a limit is refused before it is built", () => {
  const group = (prefix: string, separator: string) =>
    Array.from({ length: 2100 }, (_, i) => prefix + i).join(separator);
  test.each([
    ["Pajek", "*Vertices 1000000000\n*Arcs\n1 2\n"],
    ["DIMACS", "p sp 1000000000 1\na 1 2\n"],
    ["Matrix Market", "%%MatrixMarket matrix array real general\n1000000000 1000000000\n"],
    ["DOT", `digraph { {${group("a", " ")}} -> {${group("b", " ")}} }`],
    ["Mermaid", `graph TD\n${group("a", " & ")} --> ${group("b", " & ")}\n`],
    [
      "ELK",
      json({ children: [], edges: [{ sources: group("a", " ").split(" "), targets: group("b", " ").split(" ") }] }),
    ],
  ])("%s", async (_, text) => {
    expect(await errorOf(text)).toMatch(/the limit is/);
  });
});

describe("a table that only resembles a list of arcs", () => {
  test.each([
    ["source,a,b,c,kind\na,0,1,0,lib\nb,0,0,2,app\nc,3,0,0,lib\n", "named after its rows"],
    ["source,a,b,c,kind\na,,1.0,,lib\nb,,,2.0,app\nc,3.0,,,lib\n", "named after its rows"],
    ["source,kind,b,c,d\na,lib,1,0,0\nb,app,0,2,1\nc,lib,3,0,0\n", "named after its rows"],
    ["source,1,2,3,note\n1,0,1,0,x\n2,0,0,2,y\n3,3,0,0,z\n", "named after its rows"],
    ["source,a,b,c\n,0,1,0\n,0,0,2\n,3,0,0\n", "no column names its rows"],
    ["a,b,c,note\n0,1,0,x\n0,0,2,y\n3,0,0,z\n", "no column names its rows"],
    ["nameserver 10.0.0.1\nsearch example.org\noptions ndots:5\n", "settings or addresses"],
    ["Port 22\nPermitRootLogin no\nUsePAM yes\n", "settings or addresses"],
    ["127.0.0.1 localhost\n10.0.0.2 db\n", "settings or addresses"],
    ["CREATE (a)-[:USES]->(b)\nCREATE (b)-[:USES]->(a)\n", "arrows carry labels"],
    ["a --uses--> b\nb --uses--> a\n", "arrows carry labels"],
    ["dep a -> b\ndep b -> a\n", "do not split into names"],
    ["a -> b uses\nb -> a calls\n", "do not split into names"],
  ])("%j is refused", async (text, cause) => {
    expect(await errorOf(text)).toContain(cause);
  });

  test.each([
    "u,v,age,mass\nage,mass,1,2\nmass,size,3,4\nsize,age,5,6\n",
    "10.0.0.1 10.0.0.2\n10.0.0.3 10.0.0.4\n",
    "test core -> core\ntest api -> api\n",
    "ask yes\nask no\nno ask\n",
  ])("%j is read", async (text) => {
    expect(await errorOf(text)).toMatch(/^read as/);
  });
});
