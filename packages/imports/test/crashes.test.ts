import { describeArc } from "@feedarc/graph-core/internal";
import { describe, expect, it } from "vitest";
import { tanglesOf } from "../src/components.js";
import { adviseCuts } from "../src/internal.js";
import { findCrashes } from "../src/node.js";
import { filesOf, loadInNode, type Project, projects } from "./generated.js";
import { type Files, readProject } from "./project.js";

const COUNT = Number(process.env.FEEDARC_GENERATED_PROJECTS ?? 15);

/** In the form of `loadInNode`. */
async function predicted(files: Files): Promise<Record<string, string>> {
  const { graph } = await readProject(files, { moves: false });
  const fromAny = await findCrashes(graph);
  const results = graph.ids.map(async (entry) => {
    const [first] = await findCrashes(graph, { entry: [entry] });
    expect(fromAny.find((each) => each.entry === entry)?.name).toBe(first?.name);
    return [entry, !first ? "loads" : first.effect === "hangs" ? "hangs" : `${first.file}:${first.line}`];
  });
  return Object.fromEntries(await Promise.all(results));
}

const esm = (a: string, b: string, more: Files = {}): Files => ({
  "package.json": { type: "module" },
  "a.js": a,
  "b.js": b,
  ...more,
});
/** `a` declares `x` once `b` has run this code. */
const usingX = (code: string) => esm('import "./b.js";\nexport const x = [1];', `import { x } from "./a.js";\n${code}`);
const commonJs = (a: string, b: string): Files => ({ "package.json": {}, "a.js": a, "b.js": b });

const WRITTEN: Files[] = [
  ...["({ ...a });", "Object.keys(a);", "a[Date.now()]; [a];"].map((code) =>
    esm('import "./b.js";\nexport const x = 1;', `import * as a from "./a.js";\n${code}`),
  ),
  commonJs('function init() {\n  require("./b");\n}\ninit();\nexports.f = () => {};', 'require("./a").f();'),
  ...[
    "typeof x;",
    "try { x; } catch {}",
    "if (false) x; true || x; null?.a;",
    "((x) => x)(1); { const x = 1; x; }",
    "[1].map(() => x);",
    "setTimeout(() => {}); const later = () => x; function* g() { x; } g();",
    "(async () => { await 1; x; })();",
    "function f(now, y = now && x) {} f(false);",
    "function f(y = x) {} f();",
    "function f(later) { if (later) return; x; } f(true);",
    "const o = { get p() { return x; }, m() { return this.p; } }; o.m();",
    "const wrap = (f) => () => f(); wrap(() => x);",
    "const wrap = (f) => () => f(); wrap(() => x)();",
    "class A { p = x; static m() { x; } }",
    "class A { static p = x; }",
    "class A { constructor() { this.m(); } } class B extends A { m() { x; } } new B();",
    "function A() { this.m(); } A.prototype.m = function () { x; }; new A();",
    "export default x;",
    "export { x };",
  ].map(usingX),
  esm('import "./b.js";\nexport default function () {}', 'import f from "./a.js";\nf();'),
  esm('import "./b.js";\nexport default class {}', 'import * as a from "./a.js";\nnew a.default();'),
  esm(
    'import "./b.js";\nexport const x = 1;',
    'import { x } from "./a.js";\nimport { run } from "./c.js";\nrun(() => x);',
    { "c.js": "export const run = (f) => f();" },
  ),
  esm('export * from "./b.js";\nexport * from "./c.js";', 'import { c } from "./a.js";\nc;', {
    "c.js": "export const c = 1;",
    "main.js": 'import "./c.js";\nimport "./a.js";',
  }),
  esm('await import("./b.js");', 'import "./a.js";'),
  esm('import("./b.js");', 'import "./a.js";'),
  esm('import "./b.js";\nimport "./c.js";\nexport { c } from "./c.js";', 'import { c } from "./a.js";\nawait 0;\nc;', {
    "c.js": 'import "./a.js";\nexport const c = 1;',
  }),
  commonJs('const b = require("./b");\nmodule.exports = class {};', 'const A = require("./a");\nclass B extends A {}'),
  commonJs('module.exports = class {};\nrequire("./b");', 'const A = require("./a");\nclass B extends A {}'),
  commonJs(
    'require("./b");\nmodule.exports = { f() {} };',
    'const a = require("./a");\nexports.g = () => a.f();\nif (a.f) exports.h = 1;',
  ),
  commonJs(
    'exports.f = () => {};\nrequire("./b");\nexports.g = () => {};',
    'const a = require("./a");\na.f();\na.g();',
  ),
];

describe("crashes", () => {
  it("are Node's, from each entry", { timeout: 600_000 }, async () => {
    const all = [...WRITTEN, ...projects(COUNT, 1).map((project) => filesOf(project))];
    const inNode = loadInNode(all);
    for (const [place, files] of all.entries())
      expect(await predicted(files), JSON.stringify(files, null, 1)).toEqual(inNode[place]);
    expect(
      inNode.slice(WRITTEN.length).filter((results) => new Set(Object.values(results)).size > 1).length,
    ).toBeGreaterThan(COUNT / 4);
  });

  it("have their name, cycle and caller, and say if they depend on a branch", async () => {
    const { graph } = await readProject(usingX("function f() {\n  if (process.env.X) x;\n}\nf();"), {});
    const calledFrom = { file: "b.js", line: 5 };
    expect(await findCrashes(graph)).toEqual([
      {
        entry: "a.js",
        file: "b.js",
        line: 3,
        name: "x",
        cycle: ["b.js", "a.js"],
        effect: "throws",
        conditional: true,
        calledFrom,
      },
    ]);
  });

  it("come from a named entry only, and from what it loads later", async () => {
    const files = { ...usingX("x;"), "safe.js": 'import "./b.js";', "late.js": '() => import("./a.js");' };
    const from = async (entry: string) => findCrashes((await readProject(files, { entry: [entry] })).graph);
    expect(await from("safe.js")).toEqual([]);
    expect(await from("late.js")).toMatchObject([{ entry: "late.js", name: "x" }]);
    await expect(from("gone.js")).rejects.toThrow(/does not exist/);
  });

  it.each([
    ["esnext", ["Role undefined", "User throws"]],
    ["commonjs", ["Role undefined", "f undefined"]],
  ])("follow TypeScript under module %s", async (module, expected) => {
    const { graph } = await readProject(
      {
        "tsconfig.json": { compilerOptions: { module, emitDecoratorMetadata: true } },
        "index.ts": 'export * from "./post"; export * from "./user";',
        "user.ts": "export class User {} export enum Role { A } export function f() {} export const enum K { A }",
        "post.ts": 'import { User, Role, K, f } from ".";\nRole.A; K.A; f();\nclass Post { @column user: User }',
      },
      {},
    );
    expect([...new Set((await findCrashes(graph)).map(({ name, effect }) => `${name} ${effect}`))]).toEqual(expected);
  });

  it("are not looked for in the code of a component's instance", async () => {
    const component = (setup: string) => ({
      "a.js": 'import "./B.vue";\nexport const x = 1;',
      "B.vue": `<script${setup}>import { x } from "./a"; x;</script>`,
    });
    expect(await findCrashes((await readProject(component(" setup"), {})).graph)).toEqual([]);
    expect(await findCrashes((await readProject(component(""), {})).graph)).toHaveLength(1);
  });
});

async function countOnCycles(files: Files): Promise<number> {
  const { graph } = await readProject(files, { moves: false });
  const successors = graph.ids.map((_, node) => [...graph.targets].filter((_, arc) => graph.sources[arc] === node));
  return tanglesOf(successors).flat().length;
}

/** No entry that loaded may fail after a change. */
function expectNoNewCrash(changes: [before: Files, after: Files][]): void {
  const distinct = [...new Set(changes.flat())];
  const results = loadInNode(distinct);
  for (const [before, after] of changes) {
    const loading = Object.entries(results[distinct.indexOf(before)]).filter(([, result]) => result === "loads");
    expect(results[distinct.indexOf(after)], JSON.stringify([before, after], null, 1)).toMatchObject(
      Object.fromEntries(loading),
    );
  }
}

describe("advice, once it is taken,", () => {
  function moved(project: Project, moves: { file: string; names: string[]; importers: string[] }[]): Files {
    const stem = (id: string) => id.replace(".js", "");
    const homeOf = (name: string) => moves.find(({ names }) => names.includes(name));
    const declarations = project.declarations.map((each) => ({
      ...each,
      file: homeOf(each.name) ? `${each.file}2` : each.file,
    }));
    const via: Project["via"] = {};
    for (const [place, { file, uses }] of project.declarations.entries()) {
      for (const name of uses) {
        const move = homeOf(name);
        const isLeft = move && stem(move.file) !== file && !move.importers.includes(`${file}.js`);
        const isOwn = project.declarations.some((each) => each.name === name && each.file === file);
        const source = (isOwn ? undefined : project.via[`${file} ${name}`]) ?? (isLeft ? stem(move.file) : undefined);
        if (source) via[`${declarations[place].file} ${name}`] = source;
      }
    }
    return filesOf(
      { ...project, declarations, via },
      Object.fromEntries(moves.map(({ file }) => [stem(file), `${stem(file)}2`])),
    );
  }

  it("frees the modules that a move claims, alone and with the others, and brings no crash", {
    timeout: 600_000,
  }, async () => {
    const changes: [Files, Files][] = [];
    for (const project of projects(3 * COUNT, 2)) {
      const before = filesOf(project);
      const { moves = [] } = (await readProject(before, {})).facts;
      const count = await countOnCycles(before);
      for (const taken of [...moves.map((move) => [move]), ...(moves.length > 1 ? [moves] : [])]) {
        const after = moved(project, taken);
        const claimed = taken.reduce((sum, { frees }) => sum + frees, 0);
        expect(count - (await countOnCycles(after)), JSON.stringify([before, taken], null, 1)).toBeGreaterThanOrEqual(
          claimed,
        );
        changes.push([before, after]);
      }
    }
    expect(changes.length).toBeGreaterThan(COUNT / 2);
    expectNoNewCrash(changes);
  });

  it("brings no crash by importing past a barrel", { timeout: 600_000 }, async () => {
    const changes: [Files, Files][] = [];
    for (const project of projects(COUNT, 3)) {
      const before = filesOf(project);
      const { graph, imports } = await readProject(before, { moves: false });
      const cuts = [...imports.keys()]
        .filter((arc) => imports[arc].holders)
        .map((arc) => ({ ...describeArc(graph, arc), cycle: [] }));
      for (const { file, names, holders } of (await adviseCuts(graph, cuts.slice(0, 2), [])).flatMap(
        (cut) => cut.imports,
      )) {
        const via = Object.entries(project.via).filter(([key]) => !names.some((name) => key === `${file[0]} ${name}`));
        if (holders) changes.push([before, filesOf({ ...project, via: Object.fromEntries(via) })]);
      }
    }
    expect(changes.length).toBeGreaterThan(COUNT / 3);
    expectNoNewCrash(changes);
  });

  it("is withheld where a direct import would crash, or would reach into another package", async () => {
    const files = {
      "index.js": 'export * from "./a.js"; export * from "./b.js"; export * from "./c.js";',
      "a.js": 'import { c } from "./index.js"; export const a = () => c;',
      "b.js": "export const b = 1;",
      "c.js": 'import { a } from "./a.js"; export const c = a;',
    };
    const { graph, arcs } = await readProject(files, {});
    const cut = { ...describeArc(graph, arcs.indexOf("a.js -> index.js")), cycle: [] };
    expect((await adviseCuts(graph, [cut], []))[0].imports[0]).toMatchObject({ barrel: false, directCrashes: true });
    const other = await readProject({
      ...files,
      "p/package.json": { name: "p" },
      "p/x.js": 'import { b } from "../index.js";',
    });
    expect(other.imports.find(({ file }) => file === "p/x.js")).toMatchObject({ barrel: false });
  });

  it("keeps a variable with those that assign to it, and leaves what other code prepares", async () => {
    const b = 'import { get } from "./a.js"; export const b = () => get();';
    const a =
      'import { b } from "./b.js"; export const a = () => [b, b]; let n = 0; export const get = () => n; function add() { n++; }';
    const movesOf = async (more: string) => (await readProject(esm(a + more, `${b} b();`), {})).facts.moves;
    expect(await movesOf("")).toEqual([
      { file: "a.js", line: 1, names: ["n", "get", "add"], frees: 2, importers: ["b.js"] },
    ]);
    expect(await movesOf("add();")).toEqual([]);
  });
});
