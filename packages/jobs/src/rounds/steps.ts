// The steps of a search in rounds are ordinary tasks of `solve`, so whatever runs a task runs them.
import type { CommandOptions } from "@feedarc/commands";
import { deriveSeed } from "@feedarc/runtime";
import { optionOfRole, type RoundsTask, roleOf, type Task, type TaskFile, taskId } from "../task.js";
import type { Turn } from "./files.js";

/** The cheapest method. It answers with its merged starts, since it finds nothing better itself. */
const ONLY_MERGING = { method: "greedy" };
const LENGTHS = ["effort", "timeLimit"];

export const numbersTo = (length: number): number[] => Array.from({ length }, (_, place) => place + 1);

export const turnsOf = ({ rounds }: RoundsTask, workers = numbersTo(rounds.workers)): Turn[] =>
  numbersTo(rounds.count).flatMap((round) => workers.map((worker) => ({ round, worker })));

/** The files that make the problem. */
export const problemFilesOf = ({ files }: Task): Task["files"] =>
  Object.fromEntries(Object.entries(files).filter(([role]) => optionOfRole(role) !== "start"));

/** Without `starts`, it has those that the job gave. */
function stepOf(task: RoundsTask, options: Task["options"], starts: readonly TaskFile[]): Task {
  const byRole = Object.fromEntries(starts.map((file, place) => [roleOf("start", place), file]));
  const files = starts.length > 0 ? { ...problemFilesOf(task), ...byRole } : task.files;
  const step = { ...task, rounds: undefined, options, files };
  return { ...step, id: taskId(step) };
}

/** All workers would find about the same bound, so only the first works on it. */
export function searchStep(task: RoundsTask, { round, worker }: Turn, start?: TaskFile): Task {
  const { method = "auto", seed } = task.options;
  const options = {
    ...(worker > 1 && method === "auto" && { searchOnly: true }),
    ...task.options,
    seed: deriveSeed(Number(seed), round, worker),
  };
  return stepOf(task, options, start ? [start] : []);
}

export function mergeStep(task: RoundsTask, declared: CommandOptions, starts: readonly TaskFile[]): Task {
  const ofProblem = Object.entries(task.options).filter(
    ([name]) => !LENGTHS.includes(name) && !declared[name]?.methods,
  );
  return stepOf(task, { ...Object.fromEntries(ofProblem), ...ONLY_MERGING }, starts);
}
