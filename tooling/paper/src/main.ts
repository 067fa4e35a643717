import { addExamples, realNumber, repeated, runProgram } from "@feedarc/cli-kit";
import { Argument, Command, Option } from "commander";
import { FIGURES, reproduce } from "./reproduce.js";

const program = new Command("paper")
  .description("Reproduce the figures of Zhao and Zhou (2016). Running it again does only what is missing.")
  .addArgument(new Argument("[figures...]", "all by default").choices(Object.keys(FIGURES)))
  .option("--out <folder>", "the folder for the batches")
  .addOption(new Option("--size <size>", "minutes, or the paper's size").choices(["quick", "full"]).default("quick"))
  .option("--full <rows>", "then run the rows with these words, or all, at the paper's size; may be repeated", repeated)
  .option("--budget <seconds>", "stop after this long, and show what is finished", realNumber({ above: 0, max: 2e6 }))
  .option("--list-rows", "list the rows that --full can name")
  .option("--plots <folder>", "the folder for the SVG plots (default: plots, under --out)")
  .option("--networks <folder>", "the folder of the real networks (default: paper, under FEEDARC_DATA)")
  .option("--jobs <folder>", "your own versions of the job files, instead of --size")
  .option("--full-jobs <folder>", "your own versions of the job files of the paper's size")
  .option("--no-run", "use the batches under --out as they are")
  .action(reproduce);

await runProgram(
  addExamples(
    program,
    "npm run -s paper -- --out reproduction > figures.md",
    'npm run -s paper -- --out reproduction --budget 1800 --full Regulatory --full "density er 5" > figures.md',
  ),
);
