import { addExamples, addProgressOptions, realNumber, wholeNumber } from "@feedarc/cli-kit";
import { type Command, InvalidArgumentError, Option } from "commander";

function parseShard(text: string) {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give i/n, where i runs from 1 to n, such as 2/8.");
}

export const tasksAtOnceOption = (): Option =>
  new Option("--threads <n>", "tasks to run at once (default: one for each core)").argParser(
    wholeNumber({ min: 1, max: 1024 }),
  );

export const jsonOption = (): Option => new Option("--json", "print JSON instead of the summary").helpGroup("Output:");

export const queueOption = (): Option => new Option("--queue <name>", "the queue's name in Redis (default: tasks)");

export function defineBatch(command: Command): void {
  const positive = realNumber({ above: 0 });
  command
    .summary("run the tasks of a job file, and resume after a crash")
    .description("Run the tasks of a job file. Running it again does only the tasks that have no result yet.")
    .argument("[jobs]", "a job file, in YAML or JSON")
    .option("--out <folder>", "the folder for results and summaries")
    .option("--dry-run", "check the job file, its inputs, --out and --redis, and list the tasks")
    .option("--schema", "print the JSON Schema of job files")
    .option("--base <folder>", "where the job file's paths start (default: its own folder)")
    .addOption(tasksAtOnceOption().conflicts("redis"))
    .optionsGroup("For each task:")
    .option("--timeout <seconds>", "fail a task that takes longer, unless its job says otherwise", positive)
    .option("--memory <MB>", "fail a task that uses more, unless its job says otherwise", positive)
    .option("--checkpoint-seconds <seconds>", "save a search's best answer this often (default: 30)", positive)
    .optionsGroup("On several machines:")
    .option("--shard <i/n>", "run only part i of n, counted from 1", parseShard)
    .option("--redis <url>", "hand the tasks to `feedarc worker` through this Redis server")
    .addOption(queueOption())
    .addOption(jsonOption())
    .action(async (path, flags) => (await import("./actions.js")).runBatchCommand(path, flags));
  addProgressOptions(command);
  addExamples(
    command,
    "feedarc batch jobs.yaml --dry-run",
    "feedarc batch jobs.yaml --out study",
    "feedarc batch jobs.yaml --out part-2 --shard 2/8",
    "feedarc batch jobs.yaml --out study --redis redis://localhost:6379",
  );
}
