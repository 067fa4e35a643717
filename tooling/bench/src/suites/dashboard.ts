import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { SolveResult } from "@feedarc/graph-core";
import type { Bench } from "../bench.js";
import { checkResult } from "../checker.js";
import { type Dashboard, withDashboard } from "../dashboard-process.js";
import { atLeast, atMost, type Suite } from "../suite.js";

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

type Stroke = [keys: string, answer: RegExp];

const WHILE_SOLVING: Stroke[] = [
  ["?", /─ Keys ─/],
  ["\x1b", /p pause/],
  ["4", /Scarcity/],
  ["5", /An arc leads/],
  ["1", /─ Cost ─/],
  ["p", /paused/],
  ["p", /solving/],
];

const IN_THE_RESULT: Stroke[] = [
  ["j", / 2\/[\d,]+ ─/],
  ["g", / 1\/[\d,]+ ─/],
  ["/9", /\/ 9█/],
  ["\x1b", /\/ search/],
  ["2", /\d levels? ─/],
  ["3", /Its cycle/],
];

async function delaysOf(bench: Bench, dashboard: Dashboard, strokes: Stroke[]): Promise<number[]> {
  const delays: number[] = [];
  for (let round = 0; round < bench.repeats(10); round++) {
    for (const [keys, answer] of strokes) {
      await setTimeout(130);
      delays.push(await dashboard.press(keys, answer));
    }
  }
  return delays;
}

const latency = (bench: Bench) =>
  withDashboard([bench.generated("er", 200_000, 5), "--method", "anneal", "--time-limit", "600"], async (dashboard) => {
    await dashboard.press("", /p pause/);
    const solving = await delaysOf(bench, dashboard, WHILE_SOLVING);
    const stopping = await dashboard.press("x", /unsaved/);
    await dashboard.press("3", /╭╌→/);
    const exploring = await delaysOf(bench, dashboard, IN_THE_RESULT);
    return {
      "ms, median": median([...solving, ...exploring]),
      "ms, slowest while solving": atMost(Math.max(...solving), 100),
      "ms, slowest in the result": atMost(Math.max(...exploring), 100),
      "seconds from stop to result": stopping / 1000,
    };
  });

/** An effort is counted in work, so both runs do the same, and the solver's own clocks compare. */
async function speed(bench: Bench, path: string, effort: string) {
  const flags = ["--method", "anneal", "--effort", effort];
  const output = bench.scratch("dashboard.json");
  const [headless, watched]: number[][] = [[], []];
  for (let round = 0; round < bench.repeats(3); round++) {
    const alone = bench.solve(path, flags);
    await withDashboard([path, ...flags, "-o", output], (dashboard) => dashboard.press("", /✓ saved/));
    const result: SolveResult = JSON.parse(readFileSync(output, "utf8"));
    checkResult(alone.problem, result);
    if (result.cost !== alone.result.cost) throw new Error(`cost ${result.cost}, but ${alone.result.cost} headless`);
    headless.push(alone.result.seconds);
    watched.push(result.seconds);
  }
  return {
    "solver seconds, headless": median(headless),
    "solver seconds, watched": median(watched),
    "share of headless speed": atLeast(median(headless) / median(watched), 0.9),
  };
}

export const dashboard: Suite = {
  description: "`feedarc-dashboard` in a 200 by 55 terminal: the time from a key to its frame, and the solver's speed.",
  rows: () => [
    { name: "keys, 1,000,000 arcs", run: latency },
    {
      name: "speed, 50,000 arcs, thorough",
      run: (bench) => speed(bench, bench.generated("er", 10_000, 5), "thorough"),
    },
    {
      name: "speed, 1,000,000 arcs, default",
      run: (bench) => speed(bench, bench.generated("er", 200_000, 5), "default"),
    },
  ],
};
