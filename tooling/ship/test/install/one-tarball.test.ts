import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { apps, readText } from "../workspace.js";
import { HARD_ARCS, PROVED_BY_HIGHS } from "./hard-graph.js";
import { installAlone } from "./install-alone.js";
import { run } from "./run.js";

const PROGRAM = `
import { writeFileSync } from "node:fs";
import { check, draw, importance, readImports, renderPng, solve, verify } from "feedarc";

const native = process.report.getReport().sharedObjects.filter((file) => file.endsWith(".node"));
const arcs = ${JSON.stringify(HARD_ARCS)};
const result = await solve(arcs, { method: "exact", threads: 2 });
const ring = { a: ["b"], b: ["a"] };
writeFileSync("sources/a.js", 'import "./a.js";');
console.log(JSON.stringify({
  native,
  result,
  valid: verify(arcs, result).valid,
  runs: (await importance(ring, { runs: 4, threads: 2 })).runs,
  passed: (await check((await readImports("sources")).graph)).passed,
  png: String.fromCharCode(...(await renderPng(draw(ring, await solve(ring)).svg)).slice(1, 4)),
}));
`;

const CONSUMER = `
import { explain, readGraph, type SolveResult, solve } from "feedarc";

const result: SolveResult = await solve([{ from: "a", to: "b", kind: "dev" }], { where: "kind=dev", threads: 2 });
export const fromMap: string = (await solve(new Map([["a", ["b"]]]))).nodes[0].id;
export const fromFile: string = (await solve((await readGraph("a.csv")).graph)).nodes[0].id;
export const kind = result.feedbackArcs[0].attributes?.kind;
await explain([[1, 2]], { result: await solve([[1, 2]], { keep: new Set([{ source: 1, target: 2 }]) }) });

// @ts-expect-error: there is no such method
await solve([["a", "b"]], { method: "guess" });
export const fromPath: string = (await solve("a.csv")).nodes[0].id;
// @ts-expect-error: a number is no graph
await solve(5);
`;

let folder: string;

beforeAll(async () => {
  const feedarc = apps.filter(({ name }) => name === "feedarc");
  folder = await installAlone("one-tarball", feedarc);
  mkdirSync(join(folder, "sources"));
  const example = /^```js\n(.*?)^```/ms.exec(readText(folder, "node_modules/feedarc/README.md"))?.[1] ?? "";
  for (const [name, text] of Object.entries({
    "example.js": example,
    "program.js": PROGRAM,
    "consumer.ts": CONSUMER,
  })) {
    writeFileSync(join(folder, name), text);
  }
});

test("feedarc needs none of the other packages", () => {
  expect(readdirSync(join(folder, "node_modules"))).not.toContain("@feedarc");
});

test.each(inject("nodes"))("its library works on Node $major, and loads no native code on import", async ({ bin }) => {
  expect(await run(folder, join(bin, "node"), ["example.js"])).toContain("source: 'c'");
  const answer = JSON.parse(await run(folder, join(bin, "node"), ["program.js"]));
  expect(answer).toMatchObject({
    native: [],
    result: PROVED_BY_HIGHS,
    valid: true,
    runs: 4,
    passed: false,
    png: "PNG",
  });
});

test("strict TypeScript accepts its types, without Node's", async () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const options = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"];
  expect(await run(folder, process.execPath, [tsc, ...options, "consumer.ts"])).toBe("");
});
