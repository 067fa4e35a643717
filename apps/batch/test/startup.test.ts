import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { feedarcCli } from "@feedarc/config/testing";
import { expect, it } from "vitest";

it("loads no library and no optional package before it knows the command", () => {
  const files = new Set([feedarcCli]);
  const loaded = new Set<string>();
  for (const file of files) {
    const code = readFileSync(file, "utf8");
    for (const [, name] of code.matchAll(/^import (?:[^";]* from )?"([^"]+)";/gm)) {
      if (name.startsWith(".")) files.add(join(dirname(file), name));
      else if (!name.startsWith("node:")) loaded.add(name);
    }
    // The bundler heads each source file with its path.
    for (const [, name] of code.matchAll(/^\/\/ \.\.\/\.\.\/packages\/([\w-]+)\//gm)) loaded.add(name);
  }
  expect(loaded).toContain("cli-kit");
  const neededBySolve = ["cli-kit", "graph-core", "io-formats", "solver", "exact", "decimation"];
  expect([...loaded].filter((name) => !neededBySolve.includes(name))).toEqual([]);
});
