import { InputError } from "@feedarc/graph-core";
import { EFFORTS, METHODS, type Method, type SolveOptions } from "./options.js";

const DECIMATION: readonly Method[] = ["bpd-e", "bpd-r"];
const OWNERS: Partial<Record<keyof SolveOptions, readonly Method[]>> = {
  c0: ["anneal-classic"],
  c1: ["anneal-classic"],
  c2: ["anneal-classic"],
  levels: DECIMATION,
  beta: DECIMATION,
  epsilon: DECIMATION,
  sweeps: DECIMATION,
  damping: DECIMATION,
  certificate: ["auto", "exact"],
};

type Rule = readonly [expected: string, holds: (value: number) => boolean];
const POSITIVE: Rule = ["a number above 0", (value) => Number.isFinite(value) && value > 0];
const COUNT: Rule = ["a whole number, 1 or more", (value) => Number.isSafeInteger(value) && value >= 1];
const NUMBERS: Record<string, Rule> = {
  seed: ["a whole number", Number.isSafeInteger],
  timeLimit: POSITIVE,
  checkpointSeconds: POSITIVE,
  threads: COUNT,
  c0: POSITIVE,
  c1: ["between 0 and 1", (value) => value > 0 && value < 1],
  c2: COUNT,
};
const CHOICES: Record<string, readonly string[]> = { method: METHODS, effort: EFFORTS, ties: ["input", "random"] };

/** Throws on a bad value, and on an option that the chosen method would ignore. */
export function validateOptions(options: SolveOptions): void {
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== false);
  for (const [name, value] of given) {
    if (CHOICES[name]?.includes(value) === false) {
      throw new InputError(`The ${name} "${value}" is unknown. Choose from ${CHOICES[name].join(", ")}.`);
    }
    if (NUMBERS[name]?.[1](value) === false) throw new InputError(`${name} must be ${NUMBERS[name][0]}, not ${value}.`);
  }
  const { method = "auto" } = options;
  for (const [name] of given) {
    const owners = OWNERS[name as keyof SolveOptions];
    if (owners?.includes(method) === false) {
      throw new InputError(`${name} is an option of the method ${owners.join(" or ")}, not of ${method}.`);
    }
  }
}
