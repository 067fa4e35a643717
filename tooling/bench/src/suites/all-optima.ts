import { writeFileSync } from "node:fs";
import type { OptimaResult } from "@feedarc/optima";
import type { Bench } from "../bench.js";
import { atMost, between, type Figures, type Row, required, type Suite } from "../suite.js";

function run(bench: Bench, path: string, flags: readonly string[]): { result: OptimaResult; seconds: number } {
  const { stdout, seconds } = bench.feedarc(["optima", path, ...flags, "--json", "--quiet"]);
  const result: OptimaResult = JSON.parse(stdout);
  if (new Set(result.sets.map(String)).size < result.sets.length) throw new Error("a set is listed twice");
  // The checked answer of another seed must agree with every verdict.
  const { cost, optimal, feedbackArcs } = bench.solve(path, [...flags, "--seed", "2", "--ties", "random"]).result;
  if (optimal && result.optimal) {
    const cut = new Set(feedbackArcs.map(({ index }) => index));
    if (cost !== result.cost) throw new Error(`the optimum is ${cost}, not ${result.cost}`);
    if (result.never.some((index) => cut.has(index)) || result.always.some((index) => !cut.has(index))) {
      throw new Error("a minimum set contradicts a verdict");
    }
  }
  return { result, seconds };
}

function figuresOf({ result, seconds }: ReturnType<typeof run>): Figures {
  const { count, countIsExact, always, sometimes, undecided, optimal } = result;
  return {
    cost: result.cost,
    sets: `${countIsExact ? "" : "≥ "}${count.length > 9 ? `${count[0]}e${count.length - 1}` : count}`,
    "in all": always.length,
    "in any": always.length + sometimes.length,
    "all decided": required(optimal && undecided.length === 0),
    seconds,
  };
}

function foodWeb(bench: Bench): Figures {
  const outcome = run(bench, bench.data("paper/baywet.paj"), ["--simple"]);
  const { sets, always, sometimes } = outcome.result;
  return {
    ...figuresOf(outcome),
    sets: between(sets.length, 8, 8),
    "in all": between(always.length, 2, 2),
    "in any": between(always.length + sometimes.length, 10, 10),
    seconds: atMost(outcome.seconds, 2),
  };
}

/** Opposite pairs that share their nodes, so there are two to the power of their number of sets. */
function pairsInARow(bench: Bench): Figures {
  const pairs = bench.smoke ? 5 : 1000;
  const path = bench.scratch("pairs.txt");
  writeFileSync(
    path,
    Array.from({ length: pairs }, (_, node) => `${node} ${node + 1}\n${node + 1} ${node}\n`).join(""),
  );
  const outcome = run(bench, path, []);
  if (outcome.result.count !== String(2n ** BigInt(pairs))) throw new Error(`there are 2^${pairs} sets`);
  return figuresOf(outcome);
}

const dataRow = (file: string, ...flags: string[]): Row => ({
  name: [file, ...flags].join(" "),
  run: (bench) => figuresOf(run(bench, bench.data(file), flags)),
});

export const allOptima: Suite = {
  description: "`feedarc optima` at default effort.",
  rows: () => [
    { name: "paper/baywet.paj --simple", run: foodWeb },
    dataRow("paper/egfr.csv"),
    dataRow("paper/s838_st.txt"),
    dataRow("paper/celegansneural.gml", "--simple"),
    dataRow("paper/celegansneural.gml"),
    { name: "1,000 pairs in a row", run: pairsInARow },
  ],
};
