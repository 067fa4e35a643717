import { InputError } from "@feedarc/graph-core";

type Rule = readonly [holds: (value: number) => boolean, wanted: string];

const wholeFrom = (least: number): Rule => [
  (value) => Number.isSafeInteger(value) && value >= least,
  `a whole number, ${least} or more`,
];
const positive: Rule = [(value) => value > 0 && Number.isFinite(value), "a finite number above 0"];

const RULES = {
  levels: wholeFrom(2),
  beta: positive,
  epsilon: [(value) => value > 0 && value <= 1, "above 0 and at most 1"],
  sweeps: wholeFrom(1),
  damping: [(value) => value >= 0 && value < 1, "at least 0 and below 1"],
  warmup: wholeFrom(0),
  tolerance: positive,
  weightUnit: positive,
  population: wholeFrom(100),
  threads: wholeFrom(1),
  seed: [Number.isSafeInteger, "a whole number"],
  timeLimit: [(value) => value >= 0, "a number of seconds, 0 or more"],
} satisfies Record<string, Rule>;

/** Throws an InputError for the first setting that is given and out of range. */
export function checkSettings(settings: { readonly [Name in keyof typeof RULES]?: number }): void {
  for (const [name, [holds, wanted]] of Object.entries(RULES)) {
    const value = settings[name as keyof typeof RULES];
    if (value === undefined || (typeof value === "number" && holds(value))) continue;
    throw new InputError(`${name} is ${value}; it must be ${wanted}.`);
  }
}
