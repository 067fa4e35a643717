// Follows the order of evaluation within one set of modules that import each other.
// Whoever enters the set runs all of it, and nothing else can interleave, so only the first module matters,
// and which of the modules outside it had been loaded before.
import type { Read, Step } from "./steps.js";

/** Modules and slots are numbered within the tangle. A read of `NEVER` always fails. */
type Operation =
  | { type: "load"; module: number }
  | { type: "set"; slot: number; copyOf?: number }
  | { type: "read"; slot: number; read: Read; owner: number }
  | { type: "pause" };

const NEVER = 0;
const [RUNNING, WAITING, PAUSED, DONE] = [1, 2, 3, 4];

export interface Failure {
  read: Read;
  /** From the module that was loading. */
  cycle(): string[];
}

/** The rest of a call is not reached once it has thrown. */
function isPastThrow({ calledFrom }: Read, last: Read | undefined): boolean {
  if (!calledFrom || last?.effect !== "throws" || last.conditional) return false;
  return last.calledFrom?.file === calledFrom.file && last.calledFrom.line === calledFrom.line;
}

export class Tangle {
  private readonly operations: Operation[][];
  private readonly slots = new Map([["", NEVER]]);
  /** The operations of one run, or 0 if none can fail. */
  readonly work: number;

  constructor(
    readonly ids: readonly string[],
    steps: readonly (readonly Step[])[],
    /** The slots of outside modules that are set once this outside module has loaded. */
    slotsBehind: (module: string) => readonly string[],
  ) {
    const numbers = new Map(ids.map((id, number) => [id, number]));
    const owners = new Map<string, number>();
    const outer = new Map<string, number>();
    const copied = new Map<string, string>();
    for (const [module, own] of steps.entries()) {
      for (const step of own) {
        for (const slot of step.type === "load" ? slotsBehind(step.module) : []) outer.set(slot, module);
        if (step.type !== "set") continue;
        owners.set(step.slot, module);
        if (step.copyOf !== undefined) copied.set(step.slot, step.copyOf);
      }
    }
    const numberOf = (slot: string): number => this.slots.get(slot) ?? this.slots.set(slot, this.slots.size).size - 1;
    /** A module that reads its own name too early fails with or without the cycle. */
    function ownerOf({ slot, file, isImported }: Read, module: number): number | undefined {
      const owner = owners.get(copied.get(slot) ?? slot);
      return owner === module && file === ids[module] && !isImported ? undefined : (owner ?? outer.get(slot));
    }
    for (const [module, own] of steps.entries()) {
      for (const step of own) {
        if (step.type !== "read" || ownerOf(step, module) === undefined) continue;
        numberOf(step.slot);
        numberOf(copied.get(step.slot) ?? step.slot);
      }
    }
    this.operations = steps.map((own, module) =>
      own.flatMap((step): Operation | Operation[] => {
        if (step.type === "pause") return step;
        if (step.type === "read") {
          const owner = ownerOf(step, module);
          return owner === undefined ? [] : { type: "read", slot: numberOf(step.slot), read: step, owner };
        }
        if (step.type === "set") {
          const [slot, copyOf] = [this.slots.get(step.slot), step.copyOf && this.slots.get(step.copyOf)];
          return slot === undefined ? [] : { type: "set", slot, copyOf: copyOf || undefined };
        }
        const target = numbers.get(step.module);
        if (target === undefined)
          return slotsBehind(step.module).map((slot) => ({ type: "set", slot: numberOf(slot) }));
        const load = { type: "load", module: target } as const;
        if (!step.awaits) return load;
        const read: Read = {
          type: "read",
          slot: "",
          file: ids[module],
          line: step.line,
          effect: "hangs",
          ...step.awaits,
        };
        return [{ type: "read", slot: NEVER, read, owner: target }, load];
      }),
    );
    const all = this.operations.flat();
    this.work = all.some(({ type }) => type === "read") ? all.length : 0;
  }

  /** The reads that fail when the tangle is entered at this module, in order. A cycle is found by running again, as far as the `explained` one. */
  failuresFrom(entry: number, explained = -1): Failure[] {
    const { operations } = this;
    const states = new Uint8Array(operations.length);
    const places = new Int32Array(operations.length);
    const isSet = new Uint8Array(this.slots.size);
    const failures: Failure[] = [];
    const paused: number[] = [];

    const run = (first: number, mayPause: boolean): void => {
      states[first] = RUNNING;
      for (const stack = [first]; stack.length > 0; ) {
        const module = stack[stack.length - 1];
        const operation: Operation | undefined = operations[module][places[module]];
        if (operation?.type === "load") {
          if (states[operation.module] === 0) {
            states[operation.module] = RUNNING;
            stack.push(operation.module);
            continue;
          }
          if (states[operation.module] === PAUSED) states[module] = WAITING;
        } else if (mayPause && (states[module] === WAITING || operation?.type === "pause")) {
          states[module] = PAUSED;
          paused.push(stack.pop() as number);
          continue;
        } else if (operation === undefined) {
          states[stack.pop() as number] = DONE;
        } else if (operation.type === "set") {
          isSet[operation.slot] = operation.copyOf === undefined ? 1 : isSet[operation.copyOf];
        } else if (
          operation.type === "read" &&
          !isSet[operation.slot] &&
          !isPastThrow(operation.read, failures.at(-1)?.read)
        ) {
          const place = failures.length;
          if (place === explained)
            return void failures.push({
              read: operation.read,
              cycle: () => this.cycleOf(module, operation.owner, stack),
            });
          failures.push({ read: operation.read, cycle: () => this.failuresFrom(entry, place)[place].cycle() });
        }
        places[module]++;
      }
    };
    run(entry, true);
    for (const module of paused) run(module, false);
    return failures;
  }

  /** Leaves out its end, and has at least one arc. */
  private pathBetween(start: number, end: number, avoided: readonly number[] = []): number[] | undefined {
    const reachedFrom = new Map([[start, -1]]);
    for (const module of reachedFrom.keys()) {
      for (const operation of this.operations[module]) {
        if (operation.type !== "load") continue;
        if (operation.module === end) {
          const path: number[] = [];
          for (let each = module; each >= 0; each = reachedFrom.get(each) as number) path.push(each);
          return path.reverse();
        }
        if (!reachedFrom.has(operation.module) && !avoided.includes(operation.module)) {
          reachedFrom.set(operation.module, module);
        }
      }
    }
    return undefined;
  }

  /** Towards the name's owner as far as the first module that is still loading, and then back. */
  private cycleOf(module: number, owner: number, unfinished: readonly number[]): string[] {
    const out = [...(this.pathBetween(module, owner) ?? [module]), owner];
    const turn = out.findIndex((each, place) => place > 0 && (unfinished.includes(each) || each === owner));
    const head = out.slice(0, turn);
    const back = out[turn] === module ? [] : this.pathBetween(out[turn], module, head);
    const cycle = back ? [...head, ...back] : (this.pathBetween(module, module) ?? [module]);
    return cycle.map((each) => this.ids[each]);
  }
}
