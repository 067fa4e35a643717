import { ENSEMBLE_OPTIONS } from "@feedarc/analysis/options";
import {
  addDeclaredOptions,
  addExamples,
  declaredFlag,
  outputOption,
  quietOption,
  seedOption,
  wholeNumber,
} from "@feedarc/cli-kit";
import type { Command } from "commander";

const MODELS = `
Models:
  er    Erdős–Rényi: arcs drawn uniformly
  rr    regular: every node has twice the density in arcs, directed at random
  brr   balanced regular: every node has the density in arcs in, and as many out
  sfc   scale-free, configurational: degrees drawn from two power laws
  sfs   scale-free, static: arcs drawn by power-law node weights`;

export function defineGenerate(command: Command): void {
  const count = wholeNumber({ min: 1 });
  command
    .description("make a random graph")
    .argument("<model>", "er, rr, brr, sfc or sfs")
    .requiredOption("--nodes <n>", "number of nodes", count)
    .addOption(declaredFlag("density", ENSEMBLE_OPTIONS.density))
    .addOption(seedOption());
  addDeclaredOptions(command, ENSEMBLE_OPTIONS, { group: "For scale-free models:" })
    .addOption(outputOption("a graph file, in its extension's format, instead of printing an edge list"))
    .addOption(quietOption())
    .addHelpText("after", MODELS)
    .action(async (model, flags) => (await import("./generate-action.js")).runGenerate(model, flags));
  addExamples(
    command,
    "feedarc generate er --nodes 10000 --density 5 --seed 7 -o er.txt",
    "feedarc generate sfc --nodes 10000 --gamma-out 2.5 -o scale-free.graphml",
    "feedarc generate brr --nodes 1000 --density 3 | feedarc solve -",
  );
}
