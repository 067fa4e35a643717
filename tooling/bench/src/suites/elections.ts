import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { dataFolder, feedarcCli } from "@feedarc/config/testing";
import { Random } from "@feedarc/graph-core";
import type { RankResult } from "@feedarc/ranking";
import type { Bench } from "../bench.js";
import { ENVIRONMENT } from "../process.js";
import { atMost, type Figures, type Row, required, type Suite, yesOrNo } from "../suite.js";

interface Layout {
  name: string;
  header(candidates: number, marks: number): string;
  line(ballot: number[]): string;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);

const PREFLIB: Layout = {
  name: "ballots.soi",
  header: (candidates) =>
    upTo(candidates)
      .map((number) => `# ALTERNATIVE NAME ${number}: C${number}`)
      .join("\n"),
  line: (ballot) => `1: ${ballot.join()}`,
};
const CHOICES: Layout = {
  name: "choices.csv",
  header: (_, marks) =>
    upTo(marks)
      .map((place) => `choice ${place}`)
      .join(),
  line: (ballot) => ballot.map((number) => `C${number}`).join(),
};
const RANKS: Layout = {
  name: "ranks.csv",
  header: (candidates) =>
    upTo(candidates)
      .map((number) => `C${number}`)
      .join(),
  line: (ballot) =>
    upTo(ballot.length)
      .map((number) => ballot.indexOf(number) + 1)
      .join(),
};

/** Each voter draws candidates without replacement, and the lower numbers more often. So C1 beats every other. */
function written(bench: Bench, layout: Layout, voters: number, candidates: number, [fewest, most]: number[]): string {
  const path = bench.scratch(layout.name);
  const random = new Random(1);
  const ballot = (): number[] => {
    const left = upTo(candidates);
    const draw = (): number => left.splice(Math.floor(left.length * random.float() ** 2), 1)[0];
    return Array.from({ length: fewest + random.below(most - fewest + 1) }, draw);
  };
  writeFileSync(path, `${layout.header(candidates, most)}\n`);
  for (let done = 0; done < voters; done += 50_000) {
    appendFileSync(
      path,
      Array.from({ length: Math.min(50_000, voters - done) }, () => `${layout.line(ballot())}\n`).join(""),
    );
  }
  return path;
}

function ranked(bench: Bench, path: string, ...flags: string[]) {
  const { stdout, seconds, gigabytes } = bench.feedarc(["rank", path, ...flags, "--json", "--quiet"], { memory: true });
  return { result: JSON.parse(stdout) as RankResult, seconds, gigabytes };
}

function million(bench: Bench, layout: Layout, candidates: number, marks: number[]) {
  const voters = bench.smoke ? 500 : 1_000_000;
  const path = written(bench, layout, voters, candidates, marks);
  const run = ranked(bench, path);
  rmSync(path);
  const { read, condorcetWinner, ranking } = run.result;
  if (read.count !== voters || condorcetWinner !== "C1" || ranking[0].id !== "C1")
    throw new Error("the count is wrong");
  return run;
}

const millionRow = (name: string, layout: Layout, marks: number[]): Row => ({
  name: `a million ballots on 30: ${name}`,
  run(bench) {
    const { seconds, gigabytes, result } = million(bench, layout, 30, marks);
    return { seconds: atMost(seconds, 10), GB: gigabytes, proved: yesOrNo(result.optimal) };
  },
});

/** With the unlisted last, a ballot of three puts ten times as many pairs in order among 300 as among 30. */
function marksAlone(bench: Bench): Figures {
  const [few, many] = [30, bench.smoke ? 40 : 300].map((candidates) => {
    const path = written(bench, PREFLIB, bench.smoke ? 500 : 1_000_000, candidates, [1, 3]);
    return ranked(bench, path, "--order-by", "strength", "--effort", "fast").seconds;
  });
  return { seconds: many, "times that among 30": atMost(many / few, 2) };
}

async function secondsToAnswer(args: readonly string[], after: number): Promise<number> {
  const child = spawn(process.execPath, [feedarcCli, "rank", ...args], {
    env: ENVIRONMENT,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const closed = once(child, "close");
  let printed = "";
  child.stdout.on("data", (text) => (printed += text));
  await sleep(1000 * after);
  const sent = performance.now();
  child.kill("SIGINT");
  await closed;
  if (!printed.includes("Upsets")) throw new Error(`Ctrl-C after ${after} s left no answer`);
  return (performance.now() - sent) / 1000;
}

const limitRow = (name: string, voters: number, candidates: number, marks: number, ...flags: string[]): Row => ({
  name: `--time-limit 1: ${name}`,
  async run(bench) {
    const [size, length] = [candidates, marks].map((count) => (bench.smoke ? Math.min(count, 12) : count));
    const path = written(bench, PREFLIB, bench.smoke ? 20 : voters, size, [length, length]);
    const { stdout, seconds } = bench.feedarc(["rank", path, ...flags, ...bench.timeLimit(1)]);
    const figures = { seconds: atMost(seconds, 2), "says what it cut short": required(/^Cut short/m.test(stdout)) };
    if (bench.smoke) return figures;
    return { ...figures, "Ctrl-C": atMost(await secondsToAnswer([path, ...flags, "--time-limit", "20"], 1), 1) };
  },
});

const electionRow = (file: string, winner: string): Row => ({
  name: file,
  run(bench) {
    const { result, seconds } = ranked(bench, join(dataFolder, "ranking", file));
    return {
      seconds,
      first: result.ranking[0].id,
      "is the Condorcet winner": required(result.ranking[0].id === winner && result.condorcetWinner === winner),
    };
  },
});

export const elections: Suite = {
  description: "`feedarc rank` on ballots, with no flags but those named. Seconds are of the whole process.",
  rows: () => [
    millionRow("PrefLib, complete", PREFLIB, [30, 30]),
    millionRow("choices, complete", CHOICES, [30, 30]),
    millionRow("ranks, complete", RANKS, [30, 30]),
    millionRow("choices, 1 to 6 marks", CHOICES, [1, 6]),
    { name: "a million ballots on 300: 1 to 3 marks, by strength", run: marksAlone },
    limitRow("a ballot of 2,000", 1, 2000, 2000),
    limitRow("500 bootstrap samples of 10,000 pairs among 500", 10_000, 500, 2, "--bootstrap", "500"),
    electionRow("san-francisco.toi", "Ed Lee"),
    electionRow("aspen.toi", "Mick Ireland"),
  ],
};
