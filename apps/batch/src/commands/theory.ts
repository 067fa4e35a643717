import {
  addExamples,
  addInputOptions,
  addOutputOptions,
  addProgressOptions,
  listOf,
  realNumber,
  seedOption,
  threadsOption,
  wholeNumber,
} from "@feedarc/cli-kit";
import { type Command, Option } from "commander";

export const CHART_EXTENSIONS = [".svg", ".png"];

export function defineTheory(command: Command): void {
  const count = wholeNumber({ min: 1 });
  const positive = realNumber({ above: 0 });
  const model = new Option("--model <name>", "the relaxed model, e (the default), or the restricted one");
  command
    .description("predict the feedback fraction, free energy and entropy of a graph or an ensemble")
    .argument("[graph]", "a graph file, or - for standard input; leave it out with --ensemble")
    .addOption(model.choices(["e", "r"]))
    .option("--beta <b,...>", "inverse temperatures (default: 0.5,1,2,3,4,5)", listOf(positive))
    .option("--levels <D>", "number of levels (default: 50)", wholeNumber({ min: 2 }))
    .option("--weight-unit <weight>", "the weight that counts as an energy of 1 (default: 1)", positive)
    .optionsGroup("Iteration:")
    .option("--warmup <n>", "sweeps before the averaging (default: 200)", wholeNumber({ min: 0 }))
    .option("--sweeps <n>", "sweeps to average, unless they converge first (default: 200)", count)
    .option("--tolerance <change>", "change per sweep that counts as none (default: 1e-10)", positive)
    .option("--damping <share>", "share of the old message kept (default: 0)", realNumber({ min: 0, below: 1 }))
    .addOption(seedOption())
    .addOption(threadsOption())
    .optionsGroup("For an ensemble:")
    .option("--ensemble <name>", "er, rr, brr, sfc or sfs, as in `feedarc generate`")
    .option("--density <arcs per node>", "arcs per node; optional for sfc", realNumber({ min: 0 }))
    .option("--nodes <n>", "nodes to sample (default: 100000 for model e, 10000 for r)", count)
    .option("--population <n>", "messages kept for each direction (default: 10000)", wholeNumber({ min: 100 }))
    .option("--gamma-in <exponent>", "sfc, sfs: exponent of the in-degrees (default: 2.5)", realNumber())
    .option("--gamma-out <exponent>", "sfc, sfs: exponent of the out-degrees (default: 3)", realNumber())
    .option("--min-degree <n>", "sfc without --density: least degree (default: 2)", count)
    .option("--max-degree <n>", "sfc: greatest degree", count);
  addInputOptions(command);
  addOutputOptions(command, CHART_EXTENSIONS);
  command.addOption(new Option("--chart <file>", "draw the curves as .svg or .png").helpGroup("Output:"));
  addProgressOptions(command);
  addExamples(
    command,
    "feedarc theory network.csv --beta 1,2,4 --levels 20",
    "feedarc theory --ensemble er --density 5 --levels 20 --chart theory.svg",
    "feedarc theory --ensemble brr --density 5 --model r --csv",
  );
  command.action(async (path, flags) => (await import("./theory-action.js")).runTheory(path, flags));
}
