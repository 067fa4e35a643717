import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "@feedarc/config/testing";
import { type BuildOptions, build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { HARD_ARCS } from "../install/hard-graph.js";
import { libraries, supportedEntriesOf } from "../workspace.js";

const folder = scratchFolder(afterAll);
const MOST_SYNC_BYTES = 60_000;

/** Bundles a program from the built packages, with no set-up. */
const bundle = (contents: string, options: BuildOptions, resolveDir = import.meta.dirname) =>
  build({ stdin: { contents, resolveDir }, bundle: true, logLevel: "error", ...options });

const browserEntries = libraries.flatMap((library) =>
  supportedEntriesOf(library)
    .filter(({ specifier }) => !specifier.endsWith("/node"))
    .map(({ specifier }) => ({ specifier, home: library.folder })),
);

test.each(browserEntries)("$specifier bundles for a browser", async ({ specifier, home }) => {
  const { errors } = await bundle(`export * from "${specifier}";`, { format: "esm", write: false }, home);
  expect(errors).toEqual([]);
});

test("solveSync bundles to at most 60 kB gzipped, and that bundle solves", async () => {
  const program = 'export { solveSync } from "@feedarc/solver";';
  const { outputFiles = [] } = await bundle(program, { globalName: "bundled", minify: true, write: false });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(MOST_SYNC_BYTES);
  const { solveSync } = new Function(`${outputFiles[0].text}; return bundled;`)();
  expect(solveSync({ a: ["b"], b: ["c"], c: ["a"] })).toMatchObject({ cost: 1, optimal: true });
});

test.each(["cjs", "esm"] as const)(
  "solve, bundled for Node as %s without HiGHS, gives its packing bound",
  async (format) => {
    const program = `
    import { solve, verify } from "@feedarc/solver";
    const arcs = ${JSON.stringify(HARD_ARCS)};
    solve(arcs).then((result) => console.log(JSON.stringify({ ...result, valid: verify(arcs, result).valid })));`;
    const outfile = join(folder, format === "cjs" ? "solve.cjs" : "solve.mjs");
    await bundle(program, { platform: "node", format, outfile });
    const { status, stdout, stderr } = spawnSync(process.execPath, [outfile], { encoding: "utf8" });
    expect(status, stderr).toBe(0);
    const result = JSON.parse(stdout);
    expect(result).toMatchObject({ valid: true, optimal: false, boundKind: "cycle-packing" });
    expect(result.lowerBound).toBeGreaterThan(0.8 * result.cost);
  },
);
