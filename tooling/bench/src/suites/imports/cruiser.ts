// The modules and arcs that dependency-cruiser finds. It is slow, so its output is kept.
import { readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { timeProcess } from "../../process.js";
import { cached, peerCommand } from "./cache.js";

interface Cruised {
  source: string;
  coreModule?: boolean;
  couldNotResolve?: boolean;
  dependencies: { resolved: string }[];
}

const OPTIONS = { tsPreCompilationDeps: true, doNotFollow: { path: "node_modules" }, skipAnalysisNotInRules: true };

/** Runs in the package's folder. Ids start from `sources`, as ours do. JSON files are counted apart. */
export function cruise(spec: string, sources: string): { modules: string[]; arcs: string[]; jsonFiles: number } {
  const kept = cached(`cruise ${spec}`, (folder) => {
    const config = join(folder, "config.json");
    writeFileSync(config, JSON.stringify({ options: OPTIONS }));
    timeProcess(peerCommand("depcruise"), ["-c", config, "-T", "json", "-f", join(folder, "output.json"), sources]);
  });
  const all: Cruised[] = JSON.parse(readFileSync(join(kept, "output.json"), "utf8")).modules;
  const files = all.filter(
    (each) => !each.coreModule && !each.couldNotResolve && !each.source.includes("node_modules"),
  );
  const code = files.filter(({ source }) => !source.endsWith(".json"));
  const ids = new Map(code.map(({ source }) => [source, posix.relative(sources, source)]));
  const arcs = code.flatMap(({ source, dependencies }) =>
    dependencies.flatMap(({ resolved }) => (ids.has(resolved) ? `${ids.get(source)} ${ids.get(resolved)}` : [])),
  );
  return { modules: [...ids.values()], arcs: [...new Set(arcs)], jsonFiles: files.length - code.length };
}
