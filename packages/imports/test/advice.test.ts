import { graphFromArcs } from "@feedarc/graph-core";
import { describeArc } from "@feedarc/graph-core/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { countFreed } from "../src/freed.js";
import { adviseCuts } from "../src/internal.js";
import { readProject } from "./project.js";

describe("barrels", () => {
  const holdersIn = async (files: Record<string, string>) =>
    (await readProject(files)).imports
      .find(({ file }) => file.startsWith("user."))
      ?.holders?.map(({ module }) => module);

  it("are seen through, down to the module that defines each name", async () => {
    const files = {
      "index.ts": 'export * from "./inner"; export { default as b } from "./b"; export const own = 1;',
      "inner.ts": 'import { x } from "./a"; export { x as a }; export * from "./index"; export { c } from "dep";',
      "a.ts": "export const x = 1;",
      "b.ts": "export default 1;",
    };
    const using = (code: string) => holdersIn({ ...files, "user.ts": code });
    expect(await using('import { a, b, c } from "."; a(b, c);')).toEqual(["a.ts", "b.ts", "dep"]);
    expect(await using('import * as all from "."; all.b;')).toEqual(["b.ts"]);
    expect(await using('import { a, own } from "."; a(own);')).toBeUndefined();
  });

  it.each([
    'module.exports = { x: require("./a").x };',
    'const { x } = require("./a"); module.exports = { x };',
    'const a = require("./a"); exports.x = a.x;',
    'module.exports = { ...require("./a") };',
    'module.exports = { get x() { return require("./a").x; } };',
    '__exportStar(require("./a"), exports);',
    'var _a = require("./a"); Object.defineProperty(exports, "x", { get: function () { return _a.x; } });',
  ])("include CommonJS such as %s", async (barrel) => {
    const user = 'const all = require("./index");\n// all of it\nall.x();';
    expect(await holdersIn({ "index.js": barrel, "a.js": "exports.x = 1;", "user.js": user })).toEqual(["a.js"]);
  });

  it("may hide a cycle that a direct import keeps", async () => {
    const { graph, arcs } = await readProject({
      "index.js": 'export * from "./a"; export * from "./b"; export * from "./c";',
      "a.js": 'import { b, c } from "."; export const a = b + c;',
      "b.js": 'import { a } from "./a"; export const b = () => a;',
      "c.js": "export const c = 1;",
    });
    const cut = { ...describeArc(graph, arcs.indexOf("a.js -> index.js")), cycle: [] };
    expect((await adviseCuts(graph, [cut], []))[0].imports[0].holders).toMatchObject([
      { module: "b.js", cyclic: true },
      { module: "c.js", cyclic: false },
    ]);
  });
});

it("counts the modules that a cut frees", () => {
  const node = fc.nat(5);
  const onCycles = (arcs: [number, number][]) =>
    [0, 1, 2, 3, 4, 5].filter((start) => {
      const reached = new Set(arcs.filter(([from]) => from === start).map(([, to]) => to));
      for (const each of reached) for (const [from, to] of arcs) if (from === each) reached.add(to);
      return reached.has(start);
    }).length;
  const property = fc.property(fc.array(fc.tuple(node, node), { maxLength: 10 }), node, node, (others, a, b) => {
    const arcs: [number, number][] = [[a, b], [b, a], ...others];
    expect(countFreed(graphFromArcs(arcs), [[0]])).toEqual([onCycles(arcs) - onCycles(arcs.slice(1))]);
  });
  fc.assert(property);
});
