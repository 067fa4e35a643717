import type { Command } from "commander";

export function defineFeedbackNodes(command: Command): void {
  command.description("feedback-nodes");
}
