import type { Command } from "commander";

export function defineRank(command: Command): void {
  command.description("rank");
}
