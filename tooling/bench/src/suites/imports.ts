import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { feedarcCli, repositoryRoot } from "@feedarc/config/testing";
import type { Bench } from "../bench.js";
import { medianRun, ProcessFailure, timeProcess } from "../process.js";
import { atLeast, atMost, between, type Figures, type Row, required, type Suite } from "../suite.js";
import { packageFolder, peerCommand, Unavailable } from "./imports/cache.js";
import { cruise } from "./imports/cruiser.js";
import { writeSyntheticProject } from "./imports/synthetic.js";

/** The cuts are the minima of dependency-cruiser's graphs, with every import and without those of types. */
const PACKAGES = [
  { spec: "@babel/traverse@7.29.20", sources: "lib", all: 11, withoutTypes: 11 },
  { spec: "rxjs@7.8.2", sources: "src", all: 6, withoutTypes: 0 },
  { spec: "effect@3.22.6", sources: "src", all: 231, withoutTypes: 0, timesFaster: 5 },
  { spec: "webpack@5.114.1", sources: "lib", all: 28, withoutTypes: 28, timesFaster: 5 },
  { spec: "three@0.187.0", sources: "src", all: 0, withoutTypes: 0 },
];

/** The cli.js of a build of version 0.2.0. */
const EARLIER_CLI = process.env.FEEDARC_EARLIER_CLI;

function check(bench: Bench, args: string[], repeats = 1, cli = feedarcCli) {
  const run = medianRun(bench.repeats(repeats), () =>
    timeProcess(process.execPath, [cli, "check", ...args, "--json"], { exitCodes: [0, 1] }),
  );
  const result: { cost: number; optimal: boolean; graph: { arcs: number } } = JSON.parse(run.stdout);
  return { ...result, seconds: run.seconds };
}

function agreement(bench: Bench, { spec, sources, all, withoutTypes }: (typeof PACKAGES)[number]): Figures {
  const theirs = cruise(spec, sources);
  const solved = bench.feedarc(["convert", sources, "--imports", "all", "--to", "json"]);
  const { nodes, links }: { nodes: { id: string }[]; links: Record<string, string>[] } = JSON.parse(solved.stdout);
  const differing = (one: string[], other: string[]): number =>
    2 * new Set([...one, ...other]).size - one.length - other.length;
  const arcs = links.map(({ source, target }) => `${source} ${target}`);
  const everything = check(bench, [sources, "--imports", "all"]);
  const values = check(bench, [sources, "--imports", "all", "--where", "kind!=type"]);
  return {
    modules: nodes.length,
    arcs: arcs.length,
    "modules that differ": atMost(
      differing(
        nodes.map(({ id }) => id),
        theirs.modules,
      ),
      0,
    ),
    "arcs that differ": atMost(differing(arcs, theirs.arcs), 0),
    "JSON files, theirs only": theirs.jsonFiles,
    "cuts, all": between(everything.cost, all, all),
    "cuts, no types": between(values.cost, withoutTypes, withoutTypes),
    proved: required(everything.optimal && values.optimal),
    "--imports all, s": everything.seconds,
  };
}

function peerSeconds(bench: Bench, command: string, args: string[]): number | string {
  try {
    const run = () => timeProcess(command, args, { timeout: bench.peerTimeout, exitCodes: [0, 1] });
    return medianRun(bench.repeats(3), run).seconds;
  } catch (error) {
    if (error instanceof ProcessFailure) return error.message;
    throw error;
  }
}

/** Each linter runs its rule on cycles, and no other. */
function speed(bench: Bench, { sources, timesFaster }: (typeof PACKAGES)[number]): Figures {
  const { seconds, cost } = check(bench, [sources], 5);
  const madge = peerSeconds(bench, peerCommand("madge"), ["--circular", "--extensions", "js,ts", sources]);
  const oxlint = ["--import-plugin", "-A", "all", "-D", "import/no-cycle", "--no-ignore", sources];
  writeFileSync("biome.json", JSON.stringify({ files: { maxSize: 1e8 } }));
  const biome = ["lint", "--only=suspicious/noImportCycles", sources];
  const ratio = typeof madge === "number" ? madge / seconds : madge;
  return {
    "cuts, runtime": cost,
    "check, s": seconds,
    // A twentieth is allowed for noise.
    "against 0.2.0": EARLIER_CLI
      ? atMost(seconds / check(bench, [sources], 5, EARLIER_CLI).seconds, cost > 0 ? 1.5 : 1.05)
      : "no FEEDARC_EARLIER_CLI",
    "madge, s": madge,
    "times faster": timesFaster && typeof ratio === "number" ? atLeast(ratio, timesFaster) : ratio,
    "oxlint, s": peerSeconds(bench, peerCommand("oxlint"), oxlint),
    "Biome, s": peerSeconds(bench, join(repositoryRoot, "node_modules/.bin/biome"), biome),
  };
}

const packageRow = (target: (typeof PACKAGES)[number]): Row => ({
  name: target.spec,
  run(bench): Figures {
    const start = process.cwd();
    try {
      process.chdir(packageFolder(target.spec));
      return { ...agreement(bench, target), ...speed(bench, target) };
    } catch (error) {
      if (error instanceof Unavailable) return { skipped: error.message };
      throw error;
    } finally {
      process.chdir(start);
    }
  },
});

const growthRow: Row = {
  name: "20,000 generated modules",
  run(bench) {
    const [quarter, whole] = (bench.smoke ? [100, 400] : [5000, 20_000]).map((modules) => {
      const folder = bench.scratch(`project-${modules}`);
      writeSyntheticProject(folder, modules);
      return check(bench, [folder], 3);
    });
    return {
      arcs: whole.graph.arcs,
      "cuts, runtime": whole.cost,
      "check, s": whole.seconds,
      // Linear growth gives 4, and a quarter more is allowed for noise.
      "against a quarter of the size": atMost(whole.seconds / quarter.seconds, 5),
    };
  },
};

export const imports: Suite = {
  description:
    "`feedarc check` on published packages: its graph and cuts against dependency-cruiser's, " +
    "and its time against madge, oxlint, Biome and the build that FEEDARC_EARLIER_CLI names. " +
    "npm fills ~/.cache/feedarc-bench, or FEEDARC_BENCH_CACHE.",
  rows: () => [growthRow, ...PACKAGES.map(packageRow)],
};
