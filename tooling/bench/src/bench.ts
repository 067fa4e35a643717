import { appendFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dataFolder, feedarcCli, repositoryRoot } from "@feedarc/config/testing";
import { type Ensemble, generate } from "@feedarc/generators";
import type { SolveResult } from "@feedarc/graph-core";
import { checkResult } from "./checker.js";
import { type Problem, readProblem } from "./problem.js";
import { type Timed, timeProcess } from "./process.js";

export interface BenchOptions {
  /** Tries the suites themselves: tiny graphs and short limits take the place of the real ones. */
  smoke?: boolean;
  /** Seconds. */
  peerTimeout: number;
  /** The folder for plots. */
  plots: string;
}

export interface Solved extends Timed {
  result: SolveResult;
  problem: Problem;
  /** Peak resident memory, if it was asked for. */
  gigabytes: number;
}

export const scriptPath = (name: string): string => join(repositoryRoot, "tooling/bench/scripts", name);

/** What a row works with: graphs, scratch files, and the built `feedarc`. */
export class Bench {
  readonly smoke: boolean;
  readonly peerTimeout: number;
  private readonly plots: string;
  private readonly folder = mkdtempSync(join(tmpdir(), "feedarc-bench-"));

  constructor({ smoke = false, peerTimeout, plots }: BenchOptions) {
    this.smoke = smoke;
    this.peerTimeout = peerTimeout;
    this.plots = plots;
  }

  /** A path in a folder that is removed at the end. */
  scratch(name: string): string {
    return join(this.folder, name);
  }

  /** The path of a public graph, such as "paper/Wiki-Vote.txt". */
  data(file: string): string {
    if (this.smoke) return this.generated("er", 10_000, 2);
    const path = join(dataFolder, file);
    if (!existsSync(path)) throw new Error(`${path} is missing; set FEEDARC_DATA to the folder of the public graphs`);
    return path;
  }

  /** The path of an edge list of a random graph, with seed 1. */
  generated(model: Ensemble, fullSize: number, density: number): string {
    const nodes = this.smoke ? 40 : fullSize;
    const path = this.scratch(`${model}-${nodes}-${density}.txt`);
    if (existsSync(path)) return path;
    const { sources, targets, arcCount } = generate({ model, nodes, density, seed: 1 });
    const BATCH = 100_000;
    for (let first = 0; first < arcCount; first += BATCH) {
      const lines = Array.from(sources.subarray(first, first + BATCH), (from, i) => `${from} ${targets[first + i]}\n`);
      appendFileSync(path, lines.join(""));
    }
    return path;
  }

  timeLimit(seconds: number): string[] {
    return ["--time-limit", String(this.smoke ? 0.05 : seconds)];
  }

  repeats(count: number): number {
    return this.smoke ? 1 : count;
  }

  /** Times any command of the built `feedarc`. With `memory`, it also measures the peak. */
  feedarc(args: readonly string[], { memory = false, exitCodes = [0] } = {}): Timed & { gigabytes: number } {
    const preload = memory ? ["--require", scriptPath("peak-memory.cjs")] : [];
    const run = timeProcess(process.execPath, [...preload, feedarcCli, ...args], { exitCodes });
    // On a huge file, the command runs in a second process.
    const peaks = Array.from(run.stderr.matchAll(/^peak bytes (\d+)$/gm), ([, bytes]) => Number(bytes));
    return { ...run, gigabytes: Math.max(...peaks) / 1e9 };
  }

  /** Times `feedarc solve --json`, and throws unless the answer passes the checker. */
  solve(path: string, flags: readonly string[] = [], { memory = false } = {}): Solved {
    const run = this.feedarc(["solve", path, ...flags, "--json"], { memory });
    const result: SolveResult = JSON.parse(run.stdout);
    const problem = readProblem(path, flags);
    checkResult(problem, result);
    return { ...run, result, problem };
  }

  /** Returns the path that it wrote. */
  savePlot(name: string, svg: string): string {
    const folder = this.smoke ? this.folder : this.plots;
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, name), svg);
    return join(folder, name);
  }

  close(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

export const FAST = ["--effort", "fast"];
