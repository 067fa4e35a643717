import { writeFileSync } from "node:fs";
import { type Bench, scriptPath } from "../bench.js";
import { PYTHON } from "../peers.js";
import { readProblem } from "../problem.js";
import { timeProcess } from "../process.js";
import { atLeast, atMost, between, type Judged, type Row, type Suite } from "../suite.js";

const SHUFFLED = { networks: 20, replicas: 20 };

function measure(bench: Bench, path: string, flags: readonly string[]) {
  const { stdout, seconds } = bench.feedarc(["scarcity", path, "--null", "degrees", ...flags, "--json", "--quiet"]);
  return { ...JSON.parse(stdout), seconds };
}

const realRow = (name: string, file: string, judge: (score: number) => Judged): Row => ({
  name,
  run(bench) {
    const flags = ["--merge-repeats", "--ignore-self-loops", ...(bench.smoke ? ["--replicas", "3"] : [])];
    const found = measure(bench, bench.data(file), flags);
    return {
      cost: found.cost,
      "random mean": found.randomMean,
      "standard deviation": found.randomStd,
      R: judge(found.scarcity ?? Number.NaN),
      seconds: atMost(found.seconds, 60),
    };
  },
});

/** Shuffled by another program, so that a bias in our own shuffle would show. */
const shuffledRow: Row = {
  name: `${SHUFFLED.networks} shuffles of the neural network`,
  run(bench) {
    const { sources, targets } = readProblem(bench.data("paper/celegansneural.gml"), ["--simple"]);
    const path = bench.scratch("shuffled");
    writeFileSync(path, sources.map((source, arc) => `${source} ${targets[arc]}\n`).join(""));
    const count = bench.repeats(SHUFFLED.networks);
    timeProcess(PYTHON, [scriptPath("igraph_rewire.py"), path, `${count}`]);
    const scores = Array.from({ length: count }, (_, copy): number => {
      const flags = ["--replicas", `${SHUFFLED.replicas}`, "--effort", "fast", "--seed", `${copy}`];
      return measure(bench, `${path}.${copy}.txt`, flags).scarcity;
    });
    return { R: between(scores.reduce((sum, score) => sum + score) / count, -0.7, 0.7) };
  },
};

export const nulls: Suite = {
  description:
    "`feedarc scarcity --null degrees` without repeats or self-loops, 96 replicas. " +
    "The last row is the mean R of networks that igraph's `rewire` has shuffled, with 20 replicas at fast effort.",
  rows: () => [
    realRow("TRRUST", "hierarchy/trrust.tsv", (score) => between(score, -3.6, -0.6)),
    realRow("hiring", "hierarchy/hiring-arcs.tsv", (score) => atLeast(score, 15)),
    shuffledRow,
  ],
};
