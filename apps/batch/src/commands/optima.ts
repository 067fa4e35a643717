import type { Command } from "commander";

export function defineOptima(command: Command): void {
  command.description("optima");
}
