import { addExamples } from "@feedarc/cli-kit";
import type { Command } from "commander";
import { jsonOption } from "./batch.js";

export function defineMerge(command: Command): void {
  command
    .description("merge the folders of a batch's shards and the answers of their rounds, and summarise them")
    .argument("<folders...>", "folders that `feedarc batch` wrote")
    .requiredOption("--out <folder>", "the merged folder; it may be one of the others")
    .addOption(jsonOption())
    .action(async (paths, flags) => (await import("./actions.js")).runMerge(paths, flags));
  addExamples(command, "feedarc merge part-* --out study");
}
