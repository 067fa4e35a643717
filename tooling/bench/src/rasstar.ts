// RASstar, the solver of Xiong, Zhou, Xiao and Khoussainov (2024). FEEDARC_RASSTAR names its binary.
import { appendFileSync, writeFileSync } from "node:fs";
import type { Bench } from "./bench.js";
import type { PeerOutcome } from "./peers.js";
import type { Problem } from "./problem.js";
import { timeProcess } from "./process.js";

const BATCH = 100_000;

/** Its cost is the one that it prints. It is spared the self-loops, which are added to that. */
export function runRasstar(bench: Bench, { nodeCount, sources, targets }: Problem): PeerOutcome {
  const binary = process.env.FEEDARC_RASSTAR;
  if (!binary) return "FEEDARC_RASSTAR is not set";
  const arcs = [...sources.keys()].filter((arc) => sources[arc] !== targets[arc]);
  const path = bench.scratch("rasstar.txt");
  writeFileSync(path, `${nodeCount} ${arcs.length}\n`);
  for (let first = 0; first < arcs.length; first += BATCH) {
    appendFileSync(
      path,
      arcs
        .slice(first, first + BATCH)
        .map((arc) => `${sources[arc]} ${targets[arc]}\n`)
        .join(""),
    );
  }
  try {
    const args = [path, "U", "RASstar", "-o", bench.scratch("rasstar.out")];
    const { seconds, stdout } = timeProcess(binary, args);
    return { cost: Number(stdout.split(",")[1]) + sources.length - arcs.length, seconds };
  } catch (error) {
    return (error as Error).message;
  }
}
