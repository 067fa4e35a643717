import { EFFORTS, METHODS, type SolveOptions } from "@feedarc/solver";
import { type Command, Option } from "commander";
import { realNumber, wholeNumber } from "./numbers.js";

type NotPlain = "signal" | "onProgress" | "pause" | "onCheckpoint" | "checkpointSeconds" | "keep" | "start";

/** The solver's options as commander gives them. `keep` and `start` are paths. */
export interface SolverFlags extends Omit<SolveOptions, NotPlain> {
  threads?: number;
  keep?: string;
  start?: string;
}

const numeric = (flags: string, description: string, parse: (text: string) => number) =>
  new Option(flags, description).argParser(parse);

export const seedOption = (): Option =>
  numeric("--seed <n>", "seed of the random numbers (default: 1)", wholeNumber({ min: 0 }));

export const threadsOption = (): Option =>
  numeric("--threads <n>", "threads to use (default: one for each core)", wholeNumber({ min: 1, max: 1024 }));

const searchOptions = () => [
  new Option("--method <name>", "how to search, auto by default").choices(METHODS),
  new Option("--effort <level>", "how long to search, counted in work").choices(EFFORTS),
  numeric("--time-limit <seconds>", "search this long, or until a proof; replaces --effort", realNumber({ above: 0 })),
  seedOption(),
  threadsOption(),
  new Option("--keep <file>", "edge list of arcs that must not be cut"),
  new Option("--start <result.json>", "improve on an earlier result"),
  new Option("--certificate", "add a proof of a lower bound, for `feedarc verify` to check"),
  new Option("--ties <rule>", "among equal costs, follow the input's order or the seed").choices(["input", "random"]),
];

const classicOptions = () => [
  numeric("--c0 <steps>", "steps per node at each temperature (default: 5)", realNumber({ above: 0 })),
  numeric("--c1 <factor>", "cooling factor (default: 0.99)", realNumber({ above: 0, below: 1 })),
  numeric("--c2 <n>", "stop after this many temperatures without a gain (default: 50)", wholeNumber({ min: 1 })),
];

const decimationOptions = () => [
  numeric("--levels <D>", "number of levels", wholeNumber({ min: 2 })),
  numeric("--beta <b>", "inverse temperature", realNumber({ above: 0 })),
  numeric("--epsilon <share>", "share of the remaining arcs that each step cuts", realNumber({ above: 0, max: 1 })),
  numeric("--sweeps <n>", "sweeps of belief propagation before each step", wholeNumber({ min: 1 })),
  numeric("--damping <share>", "share of the old message that an update keeps", realNumber({ min: 0, below: 1 })),
];

const allOptions = (): Option[] => [
  ...searchOptions().map((option) => option.helpGroup("Search:")),
  ...classicOptions().map((option) => option.helpGroup("For --method anneal-classic:")),
  ...decimationOptions().map((option) => option.helpGroup("For --method bpd-e and bpd-r:")),
];

/** Adds the solver's flags, or `only` some, or all but those in `omit`. None has a value unless the user gives one. */
export function addSolverOptions(
  command: Command,
  { only, omit = [] }: { only?: readonly (keyof SolverFlags)[]; omit?: readonly (keyof SolverFlags)[] } = {},
): Command {
  for (const option of allOptions()) {
    const name = option.attributeName() as keyof SolverFlags;
    if ((only?.includes(name) ?? true) && !omit.includes(name)) command.addOption(option);
  }
  return command;
}

/** Picks the solver's flags out of all of a command's flags, leaving out those that were not given. */
export function pickSolverFlags(flags: SolverFlags): SolverFlags {
  const names = new Set(allOptions().map((option) => option.attributeName()));
  return Object.fromEntries(Object.entries(flags).filter(([name, value]) => names.has(name) && value !== undefined));
}
