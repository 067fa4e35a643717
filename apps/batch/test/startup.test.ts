import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { feedarc, feedarcCli } from "@feedarc/config/testing";
import { expect, it } from "vitest";

const dist = dirname(feedarcCli);

/** The built files that an entry loads at once, the sources in them, and the packages that they import. */
function loadedBy(entry) {
  const files = new Set([entry]);
  const sources = [];
  const packages = [];
  for (const file of files) {
    const code = readFileSync(file, "utf8");
    for (const [, name] of code.matchAll(/^import (?:[^";]* from )?"([^"]+)";/gm)) {
      if (name.startsWith(".")) files.add(join(dirname(file), name));
      else if (!name.startsWith("node:")) packages.push(name);
    }
    // The bundler heads each source file with its path.
    for (const [, source] of code.matchAll(/^\/\/ \.\.\/\.\.\/packages\/(.+)$/gm)) sources.push(source);
  }
  return { files, sources, packages };
}

it("starts from a few files, which hold only what a plain solve runs and the declarations of options", () => {
  const { files, sources, packages } = loadedBy(
    join(
      dist,
      readdirSync(dist).find((file) => file.startsWith("all-commands")),
    ),
  );
  expect(files.size).toBeLessThanOrEqual(5);
  expect(loadedBy(feedarcCli).files.size).toBe(1);
  expect(packages).toEqual([]);
  expect(sources).toContain("commands/src/solve/work.ts");
  const neededBySolve =
    /^(cli-kit|runtime|graph-core|io-formats|solver|annealer|exact)\/|^commands\/src\/((solve|source|output|text)\/|\w+\.ts)|\/(options|definition|source|internal-node)\.ts$/;
  expect(sources.filter((source) => !neededBySolve.test(source))).toEqual([]);
  const loadedOnDemand =
    /^solver\/src\/methods\/(classic|decimation)|^io-formats\/src\/(read\/dot|read\/xml|write\/format)\./;
  expect(sources.filter((source) => loadedOnDemand.test(source))).toEqual([]);
});

it("solves alike from its compiled script and from its modules", () => {
  const solve = (env) => {
    const { stdout } = feedarc(["solve", "-", "--json"], {
      input: "digraph { a -> b -> c -> a }",
      env: { ...process.env, ...env },
    });
    return { ...JSON.parse(stdout), seconds: 0 };
  };
  expect(solve({})).toEqual(solve({ FEEDARC_DEBUG: "1" }));
  expect(solve({}).cost).toBe(1);
});

it("imports the library without the command and without native code", () => {
  const { sources, packages } = loadedBy(join(dist, "index.js"));
  expect(sources).toContain("commands/src/library.ts");
  expect(sources.filter((source) => /^(cli-kit|jobs)\//.test(source))).toEqual([]);
  expect(packages.filter((name) => !name.startsWith("d3-"))).toEqual([]);
});

it.runIf(process.platform === "linux")("solves under a limit on its addresses, and passes its exit code on", () => {
  const limited = (input) =>
    spawnSync(
      "sh",
      ["-c", 'ulimit -v 8000000 && exec "$@"', "sh", process.execPath, feedarcCli, "solve", "-", "--json"],
      {
        input,
        encoding: "utf8",
      },
    );
  expect(JSON.parse(limited("a b\nb c\nc a\n").stdout).cost).toBe(1);
  expect(limited("digraph {").status).toBe(2);
});
