import type { Command } from "commander";

export function defineDismantle(command: Command): void {
  command.description("dismantle");
}
