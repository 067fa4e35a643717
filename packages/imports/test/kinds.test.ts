import { attributesOfArc } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { readFolder, readProject, writeProject } from "./project.js";

const KINDS = {
  'require("./b");': "static",
  "if (x) { try { require(`./b`); } catch {} }": "static",
  '(function () { require("./b"); })();': "static",
  '(function () { require("./b"); }).call(this);': "static",
  'class A { static a = require("./b"); m() {} }': "static",
  'class B { static { require("./b"); } }': "static",
  'class C extends require("./b") { m() {} }': "static",
  'class D { a = require("./b"); }': "lazy",
  'class E { é() { "😀"; } m() { f(); return require("./b"); } n() {} }': "lazy",
  'function f(a = require("./b")) { g(); }': "lazy",
  'const g = () => require("./b");': "lazy",
  'exports.h = function () { f(); (() => require("./b"))(); };': "lazy",
  'const o = { get b() { return require("./b"); } };': "lazy",
  'function early() { return require("./b"); }': "static",
  "const got = early();": undefined,
  'import("./b");': "dynamic",
  '/** @type {import("./b")} */ const s = \'require("./b")\'; // require("./b")': undefined,
  'require.resolve("./b"); loader.require("./b");': undefined,
};

describe("the kind and line of an import", () => {
  const lines = Object.keys(KINDS);
  const expected = Object.values(KINDS).flatMap((kind, place) => (kind ? [[place + 1, kind]] : []));

  it.each([
    ["a short file", lines.join("\n")],
    ["a long one, which is read in outline", `${lines.join("\r\n")}\nfunction long() {${"f();".repeat(2000)}}`],
    ["UTF-16", Buffer.from(`\ufeff${lines.join("\n")}`, "utf16le")],
    ["a file with a byte-order mark and bare returns", `\ufeff${lines.join("\r")}`],
  ])("in %s", async (_, code) => {
    const { imports, notices } = await readProject({ "a.js": code, "b.js": "" });
    expect(notices).toEqual([]);
    expect(imports.sort((one, other) => one.line - other.line).map(({ line, kind }) => [line, kind])).toEqual(expected);
  });

  it("counts a pair of modules once, by its most binding import, and says what it left out", async () => {
    const root = writeProject({
      "a.ts": 'import type { T } from "./b";\nimport { v } from "./b";\nimport("./b");\n() => require(v);',
      "b.ts": 'export const v = () => require("./a");',
    });
    const runtime = await readFolder(root, {});
    expect(runtime.arcs).toEqual(["a.ts -> b.ts"]);
    expect(runtime.notices).toEqual([
      "Left out 4 imports: 1 type-only, 1 dynamic, 1 lazy, 1 with a computed path. --imports all counts 3 of them.",
    ]);
    const all = await readFolder(root);
    expect(all.arcs).toEqual(["a.ts -> b.ts", "b.ts -> a.ts"]);
    expect(attributesOfArc(all.graph, 0)).toMatchObject({ kind: "static", line: 2 });
    expect(all.graph.preference?.[0]).toBeGreaterThan(all.graph.preference?.[1] as number);
  });

  it("takes declarations, references and unused `import =` as types", async () => {
    const { imports } = await readProject({
      "a.ts": '/// <reference path="d.d.ts" />\nimport b = require("./b");\nimport c = require("./c");\nc();',
      "b.ts": "",
      "c.ts": "",
      "d.d.ts": 'import "./a";',
    });
    expect(imports.map(({ kind }) => kind)).toEqual(["type", "type", "static", "type"]);
  });

  it("reads JSX in .js, a top-level return, Flow, and the scripts of components", async () => {
    const { imports, notices } = await readProject({
      "a.js": 'import B from "./b.vue";\nexport default <B />;',
      "b.vue": '<template>\n<C/></template>\n<script setup lang="ts">\nimport C from "./c.svelte"\n</script>',
      "c.svelte": '<!-- <script>import "./a"</script> -->\n<script>import "./d.cjs";</script>',
      "d.cjs": 'if (x) return;\nrequire("./e");',
      "e.js": '// @flow\nimport type { A } from "./a";\nconst a: A = 1;',
    });
    expect(notices).toEqual([]);
    expect(imports.map(({ file, line, kind }) => `${file}:${line} ${kind}`)).toEqual([
      "a.js:1 static",
      "b.vue:4 static",
      "c.svelte:2 static",
      "d.cjs:2 static",
      "e.js:2 type",
    ]);
  });

  it("reports a file that does not parse, and keeps the imports before the error", async () => {
    const { arcs, facts, notices, graph } = await readProject({ "a.js": 'import "./b";\n\nconst = ;\n', "b.js": "" });
    expect(arcs).toEqual(["a.js -> b.js"]);
    expect(facts.problems).toMatchObject([{ type: "unparsed", file: "a.js", line: 3 }]);
    expect(notices[0]).toMatch(/a\.js:3 does not parse/);
    expect(graph.reading).toMatchObject({ complete: false, unread: [{ code: "unparsed", count: 1 }] });
  });

  it("gives the same graph on two threads", async () => {
    const ring = Array.from({ length: 300 }, (_, n) => [`m${n}.js`, `import "./m${(n + 1) % 300}";`]);
    const root = writeProject(Object.fromEntries(ring));
    const { graph } = await readFolder(root, { threads: 2 });
    expect(graph.arcCount).toBe(300);
    expect(graph).toEqual((await readFolder(root, { threads: 1 })).graph);
  });
});
