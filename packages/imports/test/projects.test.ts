import { join } from "node:path";
import { findCycle, type Graph } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { findCrashes, readImports } from "../src/node.js";
import { readFolder, readProject, writeProject } from "./project.js";
import CASES from "./projects.json";

/** The smallest set of arcs that breaks every cycle, and of those the one that the graph prefers. */
function bestCut({ arcCount, preference, ...graph }: Graph): number[] {
  const arcs = Array.from({ length: arcCount }, (_, arc) => arc);
  const subsets = Array.from({ length: 2 ** arcCount }, (_, bits) => arcs.filter((arc) => bits & (1 << arc)));
  const penalty = (cut: number[]) => cut.reduce((sum, arc) => sum + (preference?.[arc] ?? 0), 0);
  return subsets
    .filter(
      (cut) =>
        !findCycle(
          { ...graph, arcCount },
          Uint8Array.from(arcs, (arc) => +cut.includes(arc)),
        ),
    )
    .sort((one, other) => one.length - other.length || penalty(one) - penalty(other))[0];
}

type Case = {
  files: Record<string, string>;
  target?: string;
  cuts: number;
  cut?: string;
  crashes?: boolean;
  unread?: boolean;
};

describe("a small project", () => {
  const cases = Object.entries<Case>(CASES);

  it.each(cases)("is read right: %s", async (_, { files, target = ".", cuts, cut, crashes, unread = false }) => {
    const { graph } = await readFolder(join(writeProject(files), target), {});
    expect(bestCut(graph)).toHaveLength(cuts);
    expect(graph.reading?.complete).toBe(!unread);
    if (cut) expect(graph.ids[graph.sources[bestCut(graph)[0]]]).toBe(cut);
    if (crashes !== undefined) expect((await findCrashes(graph)).length > 0).toBe(crashes);
  });
});

describe("what was missed", () => {
  const files = {
    "package.json": { dependencies: { astro: "5" }, devDependencies: { "@types/vscode": "1" } },
    "src/a.ts": [
      ...Array.from({ length: 40 }, (_, n) => `import "~icons/${n}";`),
      'import "@stores/b"; import "astro:content"; import "vscode"; import "./gone.css"; import "./page.mdx";',
      'import type { T } from "./$types"; require(name); require(name + ".json");',
    ].join("\n"),
    "src/stores/b.ts": 'import "../a";',
    "src/page.mdx": "",
    "tools/x.go": "",
  };

  it("is grouped by cause, each with a remedy that works", async () => {
    const root = writeProject(files);
    const { reading } = (await readFolder(root, {})).graph;
    expect(reading?.unread.map(({ code, count }) => `${count} ${code}`)).toEqual([
      "40 unknown-imports",
      "1 unknown-imports",
      "1 unreadable-imports",
      "1 computed-imports",
      "1 other-language",
    ]);
    expect(reading?.unread[1].text).toContain(`--alias @stores=${root}/src/stores`);
    const remedies = { alias: ["@stores=src/stores"], external: ["~icons/*", "src/a.ts"], exclude: ["*.go", "*.mdx"] };
    const { graph } = await readFolder(root, remedies);
    expect(graph.reading?.complete).toBe(true);
    expect(findCycle(graph)).toBeDefined();
  });

  it("is never hidden by external where it leads to a module", async () => {
    const options = { alias: ["@stores=src/stores"], external: ["@stores"] };
    expect(findCycle((await readProject(files, options)).graph)).toBeDefined();
  });

  it("refuses an alias that leads nowhere", async () => {
    await expect(readProject(files, { alias: ["@stores=gone"] })).rejects.toThrow(/does not exist/);
    await expect(readProject(files, { alias: ["@stores"] })).rejects.toThrow(/name=path/);
  });

  it("holds the files that an abort came before", async () => {
    const { graph } = await readProject(files, { signal: AbortSignal.abort() });
    expect(graph.reading?.unread[0]).toMatchObject({ code: "cut-short", count: 2 });
  });
});

it("reads several folders as one project", async () => {
  const root = writeProject({ "a/x.js": 'import "../b/y.js";', "b/y.js": "", "b/z.js": "", "c/w.js": "" });
  const { graph } = await readImports([join(root, "a"), join(root, "b")]);
  expect(graph.ids).toEqual(["a/x.js", "b/y.js", "b/z.js"]);
});

it("reads deeply nested files", { timeout: 60_000 }, async () => {
  const { arcs, graph } = await readProject({
    "branches.ts": `import "./sum";\nif (a) {}${" else if (a) {}".repeat(10_000)}`,
    "sum.ts": `import "./branches";\na${" + a".repeat(5000)}`,
  });
  expect(arcs).toEqual(["branches.ts -> sum.ts", "sum.ts -> branches.ts"]);
  expect(graph.reading?.complete).toBe(true);
});
