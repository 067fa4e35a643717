import { takesNumbers } from "@feedarc/commands";
import { InputError } from "@feedarc/graph-core";
import { isRecord, type Options, type Value } from "../task.js";
import type { JobSource, KeyPath } from "./source.js";
import { type Flags, flagValue, repeatsByList } from "./vocabulary.js";

export const MAX_TASKS = 1_000_000;

export type Sweep = Map<string, Value[]>;

export function unknownKey(key: string, known: readonly string[]): string {
  const plain = (name: string) => name.toLowerCase().replace(/[-_]|s$/g, "");
  const meant = known.find((name) => plain(name) === plain(key));
  return `there is no such key. ${meant ? `Did you mean ${meant}?` : `Choose from ${known.join(", ")}.`}`;
}

export function rangeOf({ from, to, step = 1, ...others }: Record<string, unknown>): number[] {
  if (typeof from === "number" && typeof to === "number" && typeof step === "number") {
    const length = Math.floor((to - from) / step + 1e-9) + 1;
    if (length > MAX_TASKS) throw new InputError(`The range has over ${MAX_TASKS} values. Shorten it.`);
    if (step > 0 && length >= 1 && Object.keys(others).length === 0) {
      return Array.from({ length }, (_, i) => Number((from + i * step).toPrecision(15)));
    }
  }
  throw new InputError("Write a rising range, such as { from: 1, to: 10 } or { from: 1, to: 2, step: 0.5 }.");
}

/** Reads a map of flags, each with one value, a list or a range. */
export function readSweep(source: JobSource, at: KeyPath, given: unknown, flags: Flags): Sweep {
  const sweep: Sweep = new Map();
  if (!isRecord(given)) source.complain(at, "Give keys with their values, such as { seed: [1, 2] }.");
  for (const [name, value] of Object.entries(isRecord(given) ? given : {})) {
    const flag = flags.get(name);
    let place = [...at, name];
    try {
      if (!flag) throw new InputError(unknownKey(name, [...flags.keys()]));
      const isSwept = Array.isArray(value) && (!repeatsByList(flag) || value.some(Array.isArray));
      const values: unknown[] = isRecord(value) ? rangeOf(value) : isSwept ? value : [value];
      if (values.length === 0) throw new InputError("The list is empty. Give at least one value.");
      const parsed = values.map((item, index) => {
        if (isSwept) place = [...at, name, index];
        const isText =
          typeof item === "number" && !takesNumbers(flag) && !flag.parse && !repeatsByList(flag) && !flag.choices;
        return flagValue(flag, isText ? (source.textAt(place) ?? item) : item);
      });
      sweep.set(name, parsed);
    } catch (error) {
      source.complain(place, (error as Error).message);
    }
  }
  return sweep;
}

export const sizeOf = (sweep: Sweep): number => [...sweep.values()].reduce((size, { length }) => size * length, 1);

/** Every combination; the last key changes fastest. */
export function combinations(sweep: Sweep): Options[] {
  let all: Options[] = [{}];
  for (const [name, values] of sweep) all = all.flatMap((each) => values.map((value) => ({ ...each, [name]: value })));
  return all;
}
