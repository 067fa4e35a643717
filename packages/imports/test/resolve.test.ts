import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { attributesOfNode } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { readFolder, readProject, writeProject } from "./project.js";

const importing = (...specifiers: string[]) => specifiers.map((specifier) => `import "${specifier}";`).join("\n");
const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

describe("specifiers", () => {
  it("lead to sources by any extension, and past assets and other packages", async () => {
    const { imports, notices } = await readProject({
      "package.json": { dependencies: { react: "19" } },
      "a.ts": importing(
        "./b.js",
        "./c",
        "./d.mjs",
        "./e",
        "./f.css",
        "./g.json",
        "./g.ts?raw",
        "fs",
        "node:x",
        "react",
      ),
      ...empty("b.ts", "b.js", "c/index.tsx", "d.mts", "e.js", "e.d.ts", "f.css", "g.json", "g.ts"),
    });
    expect(notices).toEqual([]);
    expect(imports.map(({ imported }) => imported)).toEqual(["b.ts", "c/index.tsx", "d.mts", "e.js"]);
  });

  it("follow paths, baseUrl and references, though a base or a reference is missing", async () => {
    const { arcs, notices } = await readProject({
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }, { path: "./gone" }] },
      "tsconfig.app.json": `{ // Comments are allowed.
        "extends": "@absent/base", "include": ["src"],
        "compilerOptions": { "baseUrl": "src", "paths": { "@/*": ["./parts/*"] }, }, }`,
      "src/a.ts": importing("@/b", "parts/c"),
      ...empty("src/parts/b.ts", "src/parts/c.ts"),
    });
    expect(notices).toEqual([]);
    expect(arcs).toEqual(["src/a.ts -> src/parts/b.ts", "src/a.ts -> src/parts/c.ts"]);
  });

  it("follow a package's imports and its own exports, by condition", async () => {
    const { imports } = await readProject({
      "package.json": {
        name: "self",
        imports: { "#b": { import: "./b.mjs", require: "./b.cjs" }, "#built/*": "./dist/*.js" },
        exports: { "./c": "./c.js" },
      },
      "a.js": `${importing("#b", "self/c", "#built/d")}\nrequire("#b");`,
      ...empty("b.mjs", "b.cjs", "c.js", "src/d.ts"),
    });
    expect(imports.map(({ imported }) => imported)).toEqual(["b.mjs", "c.js", "src/d.ts", "b.cjs"]);
  });

  it("are reported with their line where they lead nowhere", async () => {
    const { facts } = await readProject({
      "tsconfig.json": { compilerOptions: { paths: { "lib/*": ["./x/*"] } } },
      "a.ts": importing("./gone", "left-pad", "@/b", "lib/b", "#b", "@parts/b", "parts/elsewhere"),
      "parts/b.ts": "",
    });
    expect(facts.problems.map(({ line }) => line)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });

  it("are not guessed at under a tsconfig that is broken", async () => {
    await expect(readProject({ "tsconfig.json": "{ paths", "a.ts": "" })).rejects.toThrow(/tsconfig.*--exclude/s);
  });
});

describe("a workspace", () => {
  const packages = {
    "packages/a/package.json": { name: "@w/a", main: "lib/main.js" },
    "packages/a/src/main.ts": importing("@w/b", "@w/b/tools/x"),
    "packages/b/package.json": {
      name: "@w/b",
      exports: { ".": { types: "./out/index.d.ts", import: "./out/index.js" }, "./tools/*": "./out/t/*.js" },
    },
    "packages/b/tsconfig.json": { compilerOptions: { rootDir: "code", outDir: "out" } },
    "packages/b/code/index.ts": importing("@w/a"),
    "packages/b/code/t/x.ts": "",
  };
  const expected = [
    "packages/a/src/main.ts -> packages/b/code/index.ts",
    "packages/a/src/main.ts -> packages/b/code/t/x.ts",
    "packages/b/code/index.ts -> packages/a/src/main.ts",
  ];

  it.each([
    { "package.json": { workspaces: ["packages/*"] } },
    { "package.json": { workspaces: { packages: ["packages/**"] } } },
    { "pnpm-workspace.yaml": "packages:\n  - 'packages/*'\n" },
  ])("is read with nothing installed or built, from %j", async (top) => {
    const { arcs, graph } = await readProject({ ...top, ...packages });
    expect(arcs).toEqual(expected);
    expect(attributesOfNode(graph, 0)).toEqual({ folder: "packages/a/src", package: "@w/a" });
  });

  it("leads to the sources when it is linked and built, even from inside one package", async () => {
    const built = empty("packages/a/lib/main.js", "packages/b/out/index.js", "packages/b/out/t/x.js");
    const root = writeProject({ ...packages, ...built, "package.json": {}, ".gitignore": "lib\nout/\n" });
    mkdirSync(join(root, "node_modules/@w"), { recursive: true });
    for (const name of "ab") symlinkSync(join(root, "packages", name), join(root, "node_modules/@w", name));
    expect((await readFolder(root)).arcs).toEqual(expected);
    expect((await readFolder(join(root, "packages/a"))).arcs).toContain("../b/code/index.ts -> src/main.ts");
  });
});

describe("the files of a folder", () => {
  const files = {
    ".git/HEAD": "",
    ".gitignore": "*.gen.js\n/src/build\n",
    "src/a.js": importing("./b.gen.js", "./a.test.js", "dep"),
    "src/keep/.gitignore": "!*.gen.js\n",
    ...empty("src/b.gen.js", "src/a.test.js", "src/keep/c.gen.js", "src/build/d.js", "src/node_modules/dep/index.js"),
  };

  it("honour each .gitignore, above and below, but for what is imported", async () => {
    const root = writeProject(files);
    symlinkSync(join(root, "src"), join(root, "src/loop"));
    const { graph } = await readFolder(join(root, "src"));
    expect(graph.ids).toEqual(["a.js", "a.test.js", "b.gen.js", "keep/c.gen.js"]);
  });

  it("honour exclude", async () => {
    const { graph } = await readFolder(join(writeProject(files), "src"), { exclude: ["**/*.test.js", "./keep"] });
    expect(graph.ids).toEqual(["a.js", "b.gen.js"]);
  });

  it("are read where the folder itself is ignored or installed", async () => {
    const root = writeProject(files);
    expect((await readFolder(join(root, "src/build"))).graph.ids).toEqual(["d.js"]);
    expect((await readFolder(join(root, "src/node_modules/dep"))).graph.ids).toEqual(["index.js"]);
  });

  it("must include a source", async () => {
    await expect(readProject({ "notes.md": "" })).rejects.toThrow(/holds no JavaScript or TypeScript/);
  });
});
