import { ENSEMBLE_OPTIONS, THEORY_OPTIONS } from "@feedarc/analysis/options";
import { addExamples, addInputOptions, addOutputOptions, addProgressOptions, wholeNumber } from "@feedarc/cli-kit";
import { type Command, Option } from "commander";
import { addOwnOptions, CHART_EXTENSIONS, GRAPH_ARGUMENT } from "../analysis/flags.js";

const ENSEMBLE_GROUP = "For an ensemble:";

/** `--nodes` is a count for an ensemble, and the table of nodes for a graph. */
const countOrPath = (text: string): number | string =>
  Number.isNaN(Number(text)) ? text : wholeNumber({ min: 1 })(text);

export function defineTheory(command: Command): void {
  command
    .description("predict the feedback fraction, free energy and entropy of a graph or an ensemble")
    .argument("[graph]", `${GRAPH_ARGUMENT[1]}; leave it out with --ensemble`);
  addOwnOptions(command, THEORY_OPTIONS, "Options:");
  const ensemble = new Option("--ensemble <name>", "er, rr, brr, sfc or sfs, as in `feedarc generate`");
  const nodes = new Option(
    "--nodes <n>",
    "nodes to sample (default: 100000 for model e, 10000 for r); with a graph, a table of its nodes",
  );
  command
    .addOption(ensemble.helpGroup(ENSEMBLE_GROUP))
    .addOption(nodes.argParser(countOrPath).helpGroup(ENSEMBLE_GROUP));
  addOwnOptions(command, ENSEMBLE_OPTIONS, ENSEMBLE_GROUP);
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
