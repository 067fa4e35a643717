import { addDeclaredOptions, addExamples, addOutputOptions, addProgressOptions } from "@feedarc/cli-kit";
import { ORDER_OPTIONS, READ_RESULTS_OPTIONS } from "@feedarc/ranking/options";
import { type Command, Option } from "commander";
import { chartOption, topOption } from "../analysis/flags.js";

export function defineRank(command: Command): void {
  command.description("rank from results or ballots, with the fewest upsets");
  command.argument("<results>", "a table of games or ballots, a PrefLib file, or - for standard input");
  addDeclaredOptions(command, READ_RESULTS_OPTIONS, { group: "Input:" });
  addDeclaredOptions(command, ORDER_OPTIONS);
  const markdown = new Option("--markdown", "print Markdown instead of the summary").conflicts(["json", "csv"]);
  addOutputOptions(command, [".md", ".svg", ".png"])
    .addOption(markdown.helpGroup("Output:"))
    .addOption(topOption("places", 300))
    .addOption(chartOption("the places with their ranges"));
  addProgressOptions(command);
  addExamples(
    command,
    "feedarc rank results.csv --where 'date>=2022-01-01' --smooth 5",
    "feedarc rank ballots.soc --bootstrap 200 -o ranking.csv --chart places.svg",
    "feedarc rank games.csv --side-columns us,them --score-columns for,against --weight margin",
  );
  command.action(async (path, flags) => (await import("./rank-action.js")).runRank(path, flags));
}
