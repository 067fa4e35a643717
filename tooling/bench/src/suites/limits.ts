import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { feedarcCli } from "@feedarc/config/testing";
import { Random } from "@feedarc/graph-core";
import type { Bench } from "../bench.js";
import { ENVIRONMENT } from "../process.js";
import { atMost, type Row, type Suite, yesOrNo } from "../suite.js";

interface Input {
  file: string;
  size: number;
  text(size: number): string;
}

const lines = (count: number, lineAt: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${lineAt(index)}\n`).join("");

/** Pairs of two different nodes. */
function randomPairs(count: number, nodes: number, between: string): string {
  const random = new Random();
  return lines(count, () => {
    const first = random.below(nodes);
    return `n${first}${between}n${(first + 1 + random.below(nodes - 1)) % nodes}`;
  });
}

const STAR: Input = { file: "star.txt", size: 60_000, text: (size) => lines(size, (i) => `hub n${i}\nn${i} hub`) };
const REPEATS: Input = { file: "repeats.txt", size: 200_000, text: (size) => randomPairs(size, 5, " ") };
const BALLOT: Input = {
  file: "ballot.soc",
  size: 2000,
  text: (size) => `# NUMBER ALTERNATIVES: ${size}\n1: ${Array.from({ length: size }, (_, i) => i + 1)}\n`,
};
const GAMES: Input = {
  file: "games.csv",
  size: 500,
  text: (size) => `winner,loser\n${randomPairs(10 * size, size, ",")}`,
};

/** The shares of an undisturbed run at which Ctrl-C is tried. */
const MOMENTS = [0.4, 0.6, 0.8];
/** Later than the echo that a wrapper sends, which does not count as a second Ctrl-C. */
const SECOND_AFTER_MILLISECONDS = 150;
/** `check` exits 1 on a cycle. */
const exitCodes = [0, 1];

function argumentsOf(bench: Bench, [command, ...flags]: string[], { file, size, text }: Input, factor = 1): string[] {
  const path = bench.scratch(`${factor}-${file}`);
  writeFileSync(path, text(factor * (bench.smoke ? 20 : size)));
  return [command, path, ...flags, ...bench.timeLimit(1)];
}

/** The seconds from the last Ctrl-C to the exit, which are 0 if the run had ended, and whether it printed an answer. */
async function interrupt(args: string[], afterSeconds: number, times: 1 | 2) {
  const child = spawn(process.execPath, [feedarcCli, ...args], {
    env: ENVIRONMENT,
    stdio: ["ignore", "pipe", "ignore"],
  });
  let answered = false;
  child.stdout.on("data", () => (answered = true));
  const ended = once(child, "close").then(() => performance.now());
  await sleep(1000 * afterSeconds);
  child.kill("SIGINT");
  if (times === 2) {
    await sleep(SECOND_AFTER_MILLISECONDS);
    child.kill("SIGINT");
  }
  const sent = performance.now();
  return { seconds: Math.max(0, (await ended) - sent) / 1000, answered };
}

const limitRow = (name: string, words: string, input: Input): Row => ({
  name: `${words}, ${name}`,
  async run(bench) {
    const args = argumentsOf(bench, words.split(" "), input);
    const { seconds, stdout } = bench.feedarc(args, { exitCodes });
    const tries = async (times: 1 | 2) => {
      const outcomes = [];
      for (const moment of MOMENTS) outcomes.push(await interrupt(args, moment * seconds, times));
      return { slowest: Math.max(...outcomes.map((each) => each.seconds)), outcomes };
    };
    const [one, two] = [await tries(1), await tries(2)];
    return {
      seconds: atMost(seconds, 2),
      "says it cut something short": yesOrNo(/^Cut short|time limit/m.test(stdout)),
      "s after Ctrl-C": atMost(one.slowest, 1),
      answers: `${one.outcomes.filter(({ answered }) => answered).length} of ${MOMENTS.length}`,
      "s after a second": atMost(two.slowest, 0.3),
    };
  },
});

const growthRow = (name: string, command: string, input: Input): Row => ({
  name: `${command}, ten times ${name}`,
  run(bench) {
    const [small, large] = [1, 10].map((factor) =>
      bench.feedarc(argumentsOf(bench, [command], input, factor), { memory: true, exitCodes }),
    );
    return {
      seconds: large.seconds,
      "times the time": atMost(large.seconds / small.seconds, 15),
      "times the memory": atMost(large.gigabytes / small.gigabytes, 15),
    };
  },
});

const GRAPHS = Object.entries({ "a two-way star of 60,000": STAR, "200,000 repeats among five nodes": REPEATS });

export const limits: Suite = {
  description:
    "Awkward inputs under `--time-limit 1`, and the slowest exit after Ctrl-C at three moments of that run. " +
    "While the input is still being read, Ctrl-C exits with no answer.",
  rows: () => [
    ...["check", "explain"].flatMap((command) => GRAPHS.map(([name, input]) => limitRow(name, command, input))),
    limitRow("one ballot of 2,000", "rank", BALLOT),
    limitRow("500 players", "rank --bootstrap 500", GAMES),
    ...["check", "explain"].flatMap((command) => GRAPHS.map(([name, input]) => growthRow(name, command, input))),
  ],
};
