import { addExamples, quietOption, realNumber } from "@feedarc/cli-kit";
import type { Command } from "commander";
import { queueOption, tasksAtOnceOption } from "./batch.js";

export function defineWorker(command: Command): void {
  command
    .description("do the tasks that `feedarc batch --redis` hands out")
    .requiredOption("--redis <url>", "the Redis server; FEEDARC_REDIS_PASSWORD may hold its password")
    .addOption(queueOption())
    .addOption(tasksAtOnceOption())
    .option("--memory <MB>", "hand back a task that uses more (default: 90% of the memory)", realNumber({ above: 0 }))
    .addOption(quietOption())
    .action(async (flags) => (await import("./actions.js")).runWorker(flags));
  addExamples(command, "feedarc worker --redis redis://localhost:6379 --threads 8");
}
