import { addExamples, outputOption, quietOption, realNumber, seedOption, wholeNumber } from "@feedarc/cli-kit";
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
    .option("--density <arcs per node>", "arcs per node; optional for sfc", realNumber({ min: 0 }))
    .addOption(seedOption())
    .optionsGroup("For scale-free models:")
    .option("--gamma-in <exponent>", "exponent of the in-degrees (default: 2.5)", realNumber())
    .option("--gamma-out <exponent>", "exponent of the out-degrees (default: 3)", realNumber())
    .option("--min-degree <n>", "sfc without --density: least degree (default: 2)", count)
    .option("--max-degree <n>", "sfc: greatest degree (default: about the square root of the nodes)", count)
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
