import type { Bench } from "../bench.js";
import { FAULT_KINDS, type FaultKind } from "../faults/schedule.js";
import { answersIn, runTrial } from "../faults/trial.js";
import type { Figures, Suite } from "../suite.js";

const TRIALS = 100;
const TRIALS_PER_ROW = 10;

let undisturbed: Promise<Record<string, string>> | undefined;

async function runTrials(bench: Bench, first: number): Promise<Figures> {
  undisturbed ??= runTrial(bench.scratch("faults-0"), 0).then(() => answersIn(bench.scratch("faults-0")));
  const expected = await undisturbed;
  const started = performance.now();
  const trials = bench.repeats(TRIALS_PER_ROW);
  const struck: FaultKind[] = [];
  for (let seed = first; seed < first + trials; seed++) {
    const folder = bench.scratch(`faults-${seed}`);
    struck.push(...(await runTrial(folder, seed)));
    const answers = answersIn(folder);
    const differing = Object.keys({ ...expected, ...answers }).find((name) => answers[name] !== expected[name]);
    if (differing) throw new Error(`with seed ${seed}, ${differing} differs from that of the undisturbed run`);
  }
  return {
    "trials with equal results": trials,
    ...Object.fromEntries(FAULT_KINDS.map((kind) => [kind, struck.filter((each) => each === kind).length])),
    "seconds a trial": (performance.now() - started) / 1000 / trials,
  };
}

export const faults: Suite = {
  description:
    "Batches, local and queued, under up to three seeded faults each. Every file must equal that of an undisturbed run.",
  rows: () =>
    Array.from({ length: TRIALS / TRIALS_PER_ROW }, (_, row) => {
      const first = row * TRIALS_PER_ROW + 1;
      return {
        name: `seeds ${first} to ${first + TRIALS_PER_ROW - 1}`,
        run: (bench: Bench) => runTrials(bench, first),
      };
    }),
};
