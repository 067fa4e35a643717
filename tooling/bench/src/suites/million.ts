import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { feedarcCli } from "@feedarc/config/testing";
import { type Bench, FAST } from "../bench.js";
import { checkResult } from "../checker.js";
import { readProblem } from "../problem.js";
import { ENVIRONMENT } from "../process.js";
import { runRasstar } from "../rasstar.js";
import { atMost, type Figures, type Row, type Suite } from "../suite.js";

const DENSITY = 5;
const MILLION_NODES = 1_000_000;
/** Seconds after the start: in the first passes, in the first anneal, and late in the search. */
const INTERRUPTIONS = [1.5, 4, 8];

/** Solves to a file, which `feedarc verify` then checks. The benchmark's own checker cannot hold the larger graphs. */
function solveRandom(bench: Bench, nodes: number, flags: string[]) {
  const [path, saved] = [bench.generated("er", nodes, DENSITY), bench.scratch("result.json")];
  const run = bench.feedarc(["solve", path, ...flags, "-o", saved], { memory: true });
  const verified = bench.feedarc(["verify", path, saved], { memory: true });
  const [arcs, cost] = [/([\d,]+) arcs/, /^Cost +([\d,]+)/m].map((figure) =>
    Number(figure.exec(run.stdout)?.[1].replaceAll(",", "")),
  );
  return { ...run, path, saved, verified, fraction: cost / arcs, bytesPerArc: (1e9 * run.gigabytes) / arcs };
}

function fastRows(): Row[] {
  let fiveMillionSeconds: number | undefined;
  const five: Row["run"] = (bench) => {
    const { path, saved, seconds, fraction, bytesPerArc } = solveRandom(bench, MILLION_NODES, FAST);
    const problem = readProblem(path);
    checkResult(problem, JSON.parse(readFileSync(saved, "utf8")));
    fiveMillionSeconds = seconds;
    const peer = runRasstar(bench, problem);
    const race: Figures =
      typeof peer === "string"
        ? { RASstar: peer }
        : {
            RASstar: peer.cost / problem.sources.length,
            "RASstar s": peer.seconds,
            ratio: atMost(seconds / peer.seconds, 1 / 3),
          };
    return { fraction: atMost(fraction, 0.152), seconds, "bytes an arc": atMost(bytesPerArc, 100), ...race };
  };
  const twenty: Row["run"] = (bench) => {
    fiveMillionSeconds ??= solveRandom(bench, MILLION_NODES, FAST).seconds;
    const { seconds, fraction, bytesPerArc } = solveRandom(bench, 4 * MILLION_NODES, FAST);
    return { fraction, seconds, "bytes an arc": bytesPerArc, ratio: atMost(seconds / fiveMillionSeconds, 5.5) };
  };
  return [
    { name: "5,000,000 arcs, fast", run: five },
    { name: "20,000,000 arcs, fast", run: twenty },
  ];
}

/** The seconds from a Ctrl-C until the summary is printed and the process has ended. */
async function secondsToAnswer(path: string, after: number): Promise<number> {
  const child = spawn(process.execPath, [feedarcCli, "solve", path, "--time-limit", "10"], {
    env: ENVIRONMENT,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const closed = once(child, "close");
  let printed = "";
  child.stdout.on("data", (text) => (printed += text));
  await new Promise((resolve) => setTimeout(resolve, 1000 * after));
  const sent = performance.now();
  child.kill("SIGINT");
  await closed;
  if (!printed.includes("Cost")) throw new Error(`Ctrl-C after ${after} s left no answer`);
  return (performance.now() - sent) / 1000;
}

const timed: Row = {
  name: "5,000,000 arcs, 10 s",
  async run(bench) {
    const { path, saved, seconds, fraction } = solveRandom(bench, MILLION_NODES, bench.timeLimit(10));
    const figures: Figures = { fraction: atMost(fraction, 0.16), seconds };
    figures["search s"] = atMost(JSON.parse(readFileSync(saved, "utf8")).seconds, 12);
    for (const after of INTERRUPTIONS) figures[`Ctrl-C at ${after} s`] = atMost(await secondsToAnswer(path, after), 3);
    return figures;
  },
};

export const million: Suite = {
  description: "Random graphs of five arcs a node, written to a result file and verified.",
  rows: () => [...fastRows(), timed],
};

const largest: Row = {
  name: "100,000,000 arcs, fast",
  run(bench) {
    const { seconds, fraction, gigabytes, verified } = solveRandom(bench, 20 * MILLION_NODES, FAST);
    return {
      fraction,
      seconds,
      GB: atMost(gigabytes, 12),
      "verify s": verified.seconds,
      "verify GB": verified.gigabytes,
    };
  },
};

export const limit: Suite = { description: "The largest graph that feedarc takes.", rows: () => [largest] };
