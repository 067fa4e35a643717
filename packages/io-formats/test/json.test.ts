import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { hasCommand } from "@feedarc/config/testing";
import { attributesOfArc, attributesOfNode } from "@feedarc/graph-core";
import { describe, expect, test } from "vitest";
import { type ParseOptions, parseGraph } from "../src/index.js";
import { arcsIn, read } from "./read.js";

const json = JSON.stringify;

describe("shapes", () => {
  test.each<[unknown, string, ParseOptions?]>([
    [[], ""],
    [{}, ""],
    [{ a: ["b"], b: [] }, "a>b"],
    [{ a: ["b", "c"], b: "a", c: {} }, "a>b a>c b>a"],
    [{ source: ["target"], target: ["source"] }, "source>target target>source"],
    [{ from: ["to", "x"], to: ["x", "y"], x: ["from", "y"] }, "from>to from>x to>x to>y x>from x>y"],
    [{ nodes: ["links"], links: ["nodes"] }, "nodes>links links>nodes"],
    [{ a: { b: { 0: { weight: 2 }, 1: { weight: 3 } } }, b: {} }, "a>b=2 a>b=3", { weighted: true }],
    [{ 0: { 1: 2 }, 1: { 0: 3 } }, "0>1=2 1>0=3", { weighted: true }],
    [{ source: "a", target: "b" }, "a>b"],
    [
      [
        { u: "a", v: "b", w: 2 },
        { u: "b", v: "a", w: 2 },
      ],
      "a>b b>a",
    ],
    [[{ winner: "a", loser: "b" }], "a>b"],
    [
      [
        { task: "a", depends_on: "b", start: 1, end: 2 },
        { task: "b", depends_on: "a", start: 3, end: 4 },
      ],
      "a>b b>a",
    ],
    [
      [
        { source: "web", home: "a", away: "b" },
        { source: "tv", home: "b", away: "a" },
      ],
      "a>b b>a",
    ],
    [[{ p: "a", q: "b", r: "c" }], "c>a", { sourceColumn: "r", targetColumn: "p" }],
    [{ total: 1, data: [{ from: "a", to: "b" }] }, "a>b"],
    [{ tasks: [{ id: "a" }], needs: [{ from: "a", to: "b" }] }, "a>b"],
    [{ nodes: [{ id: "a" }, { id: "b" }], links: [{ p: "a", q: "b" }] }, "a>b"],
    [{ edges: [["a", "b"]] }, "a>b"],
    [{ nodes: [{ Id: "a" }, { Id: "b" }], edges: [{ Source: "a", Target: "b" }] }, "a>b"],
    [{ nodes: { id: ["a", "b"] }, links: { from: ["a", "b"], to: ["b", "a"] } }, "a>b b>a"],
    [{ nodes: [{ id: "1" }, { id: "2" }], links: [{ source: "1", target: "1" }] }, "1>1"],
    [
      [
        ["source", "target"],
        ["a", "b"],
      ],
      "a>b",
    ],
    [
      [
        ["a", "b", "calls"],
        ["b", "a", "calls"],
      ],
      "a>b b>a",
    ],
    [[["a.js", "b.js"], ["a.js", "b.js", "c.js"], ["d.js"]], "a.js>b.js b.js>a.js b.js>c.js c.js>a.js d.js>d.js"],
    [[["a", "b", "c", "a"]], "b>c c>a a>b"],
    [[["a", "b"]], "a>b b>a", { format: "json-cycles" }],
    [[["a", "b", "c"]], "a>b", { format: "json-arcs" }],
    [
      [
        [0, 1],
        [0, 0],
      ],
      "1>2",
      { format: "json-matrix" },
    ],
    [{ source: ["a", "b"], target: ["b", "a"] }, "source>a source>b target>b target>a", { format: "json-successors" }],
    [{ id: "a", children: [{ id: "b", children: [{ id: "c" }] }] }, "a>b b>c"],
    [[{ id: "a" }, { id: "b", parentIds: ["a"] }], "a>b"],
    [
      {
        children: [
          { id: "a", ports: [{ id: "out" }] },
          { id: "g", children: [{ id: "b" }, { id: "c" }], edges: [{ source: "b", target: "c" }] },
        ],
        edges: [{ sources: ["out"], targets: ["b", "c"] }],
      },
      "a>b a>c b>c",
    ],
  ])("%j", async (value, arcs, options) => {
    expect((await read(json(value), options)).arcs).toBe(arcs);
  });

  test.each([
    '{"from": "a", "to": "b"}\n\n{"from": "b", "to": "a"}\n',
    '{\n "from": "a",\n "to": "b"\n}\n{\n "from": "b",\n "to": "a"\n}',
    '["a", "b"]\n["b", "a"]\n',
  ])("JSON Lines: %j", async (text) => {
    expect((await read(text)).arcs).toBe("a>b b>a");
  });

  test("nodes and arcs keep their fields", async () => {
    const nodes = [{ id: "a", label: "A", team: "x", tags: [1] }];
    const { graph } = await parseGraph(json({ nodes, links: [{ source: "a", target: "a", year: 2001 }] }));
    expect([attributesOfNode(graph, 0), attributesOfArc(graph, 0)]).toEqual([
      { team: "x", tags: "[1]" },
      { year: 2001 },
    ]);
  });
});

describe("doubts", () => {
  test.each<[unknown, RegExp]>([
    [
      [
        ["a.js", "b.js"],
        ["a.js", "c.js"],
      ],
      /--format json-cycles/,
    ],
    [{ x: ["a", "b"], y: ["b", "a"] }, /--source-column/],
    [
      [
        { p: "a", q: "b", r: "x" },
        { p: "b", q: "c", r: "y" },
      ],
      /--source-column/,
    ],
    [{ data: [{ from: "a", to: "b" }] }, /--format json-arcs/],
  ])("%j is a guess", async (value, flag) => {
    expect((await parseGraph(json(value))).guesses?.join()).toMatch(flag);
  });

  test.each([
    [{ a: ["b"], b: [] }],
    [[{ source: "a", target: "b", weight: 1 }]],
    [
      [
        ["a", "b"],
        ["b", "c"],
      ],
    ],
  ])("%j is none", async (value) => {
    expect((await parseGraph(json(value))).guesses).toBeUndefined();
  });
});

describe("refusals", () => {
  test.each<[unknown, string]>([
    [{ name: "x", version: "1.0.0", dependencies: { a: "^1" } }, '"name", "version", "dependencies"'],
    [{ links: [{ rel: "next", href: "/2" }] }, '"links"'],
    [
      [
        { id: "a", name: "a" },
        { id: "b", name: "b" },
      ],
      '"id", "name"',
    ],
    [{ compilerOptions: { strict: true } }, '"compilerOptions"'],
    [{ dependencies: { a: { version: "1" } } }, '"dependencies"'],
    [{ users: [{ id: 1, name: "a" }] }, '"users"'],
    [
      [
        { id: 1, name: "a" },
        { id: 2, name: "b" },
      ],
      '"id", "name"',
    ],
    [
      [
        { module: "a", imports: ["b"] },
        { module: "b", imports: ["a"] },
      ],
      '"module", "imports"',
    ],
    [{ a: { deps: ["b"] }, b: { deps: ["a"] } }, '"a", "b"'],
  ])("%j", async (value, keys) => {
    const { message } = await read(json(value)).catch((error) => error);
    expect(message).toContain(keys);
    expect(message).toMatch(/known shapes.*Nx.*madge/);
  });

  test.each([1, 3])("JSON that a pipe cut after %i full buffers", async (buffers) => {
    const whole = Buffer.from(json({ a: Array(50_000).fill("é.js") }));
    await expect(read(whole.subarray(0, buffers * 65_536))).rejects.toThrow(/pipe.*65,536.*to a file.*folder/);
    await expect(read(whole.subarray(0, buffers * 65_536 - 3))).rejects.toThrow(/never closed/);
  });
});

describe.each([
  ["pandas and networkx", "/usr/bin/python3", ["-c", "import pandas, networkx"], "write-json.py"],
  ["jsonlite", "Rscript", ["-e", "library(jsonlite)"], "write-json.R"],
])("%s", (_, command, probe, script) => {
  test.skipIf(!hasCommand(command, ...probe))("write JSON that is read with no flags", async () => {
    const { stdout, stderr } = spawnSync(command, [join(import.meta.dirname, script)], { encoding: "utf8" });
    const samples = Object.entries<string>(JSON.parse(stdout || "{}"));
    expect(samples.length, stderr).toBeGreaterThan(5);
    for (const [name, text] of samples) {
      const { graph } = await parseGraph(text, { fileName: `${name}.json` });
      const lettered = graph.ids.map((id) => " abcd"[Number(id)] ?? id);
      expect
        .soft(
          arcsIn({ ...graph, ids: lettered })
            .sort()
            .join(" "),
          name,
        )
        .toBe("a>b a>c b>c c>a c>d");
    }
  });
});
