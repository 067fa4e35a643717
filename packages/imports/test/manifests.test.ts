import { join } from "node:path";
import { attributesOfArc } from "@feedarc/graph-core";
import { expect, test } from "vitest";
import { type Files, readFolder, writeProject } from "./project.js";

async function readWorkspace(files: Files, options = {}) {
  const root = writeProject({ "package.json": { name: "top", workspaces: ["p/*"] }, ...files });
  const read = await readFolder(join(root, "package.json"), options);
  const { ids, sources, targets } = read.graph;
  const arcs = read.arcs.map(
    (_, arc) => `${ids[sources[arc]]} ${attributesOfArc(read.graph, arc)?.kind} ${ids[targets[arc]]}`,
  );
  return { ...read, arcs };
}

test("each kind of dependency has its file and line, and a dev dependency is cut first", async () => {
  const a = {
    name: "a",
    scripts: { b: "}" },
    dependencies: { x: "1", b: "*", c: "*" },
    optionalDependencies: { c: "*" },
  };
  const { arcs, imports, graph } = await readWorkspace({
    "p/a/package.json": JSON.stringify(a, null, "\t").replaceAll("\n", "\r\n"),
    "p/b/package.json": { name: "b", devDependencies: { a: "workspace:^" } },
    "p/b/test.ts": 'import "a/testing";',
    "p/c/package.json": { name: "c", peerDependencies: { a: "*" }, devDependencies: { a: "*" } },
  });
  expect(graph.ids).toEqual(["a", "b", "c"]);
  expect(arcs).toEqual(["a static b", "a optional c", "b dev a", "c peer a"]);
  expect(imports.slice(0, 2).map(({ file, line }) => `${file}:${line}`)).toEqual([
    "p/a/package.json:8",
    "p/a/package.json:12",
  ]);
  expect(graph.preference?.indexOf(Math.min(...graph.preference))).toBe(2);
});

test("a range decides whether a name means the member", async () => {
  const devDependencies = {
    b: "^1.0.0",
    other: "workspace:b@*",
    near: "link:../../tools",
    top: "workspace:*",
    a: "file:.",
  };
  const { arcs, graph } = await readWorkspace({
    "p/a/package.json": { name: "a", dependencies: { b: "^2.0.0" }, devDependencies },
    "p/b/package.json": { name: "b", version: "2.1.0", workspaces: ["inner"] },
    "p/b/inner/package.json": { dependencies: { a: "*" } },
    "tools/package.json": { name: "tools" },
  });
  expect(arcs).toEqual(["a static b", "a dev tools", "a dev top", "p/b/inner static a"]);
  expect(graph.reading?.assumed).toMatchObject([{ text: expect.stringContaining("b@^1.0.0 in p/a/package.json") }]);
});

test.each<[Files, object, boolean]>([
  [{ "p/a/x.ts": 'import "b-utils"; const b = 1;' }, {}, true],
  [{ "p/a/src/x.vue": "<script>import('b/x')</script>" }, {}, false],
  [{ "p/a/tsconfig.json": { extends: "b/tsconfig.json" } }, {}, false],
  [{}, { scripts: { build: "tsc && run-b" } }, false],
])("with %j and %j, a dependency is unused: %s", async (files, more, isUnused) => {
  const { imports } = await readWorkspace({
    "p/a/package.json": { name: "a", dependencies: { b: "*" }, ...more },
    "p/b/package.json": { name: "b", bin: { "run-b": "x.js" }, dependencies: { a: "*" } },
    ...files,
  });
  expect(imports[0].advice !== undefined).toBe(isUnused);
});

test("a broken manifest and a missing member are unread", async () => {
  const files = { "p/a/package.json": { name: "a", dependencies: { gone: "workspace:*" } }, "p/b/package.json": "{," };
  expect((await readWorkspace(files)).graph.reading?.unread.map(({ code }) => code)).toEqual([
    "unparsed",
    "unknown-imports",
  ]);
  expect((await readWorkspace(files, { exclude: ["p/b"], external: ["gone"] })).graph.reading?.complete).toBe(true);
});

test("a package that is no workspace is refused", async () => {
  await expect(readWorkspace({ "package.json": {} })).rejects.toThrow(/no "workspaces"/);
  await expect(readWorkspace({ "pnpm-workspace.yaml": "packages: [" })).rejects.toThrow(/does not parse/);
  await expect(readWorkspace({})).rejects.toThrow(/match no package/);
  await expect(readWorkspace({ "package.json": "{" })).rejects.toThrow(/JSON object/);
});
