import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@feedarc/config/testing";
import { afterAll, vi } from "vitest";
import { type BatchOptions, planBatch, runBatch, serve, vocabularyOf } from "../src/index.js";
import type { PlanOptions } from "../src/plan/plan.js";

const root = scratchFolder(afterAll);
process.env.TMPDIR = root;

export const until = <T>(holds: () => T) => vi.waitUntil(holds, { timeout: 90_000, interval: 25 });
export const waits = { patience: 0.4, giveUp: 90 };
const text = { type: "text", help: "" };
const whole = { type: "whole", help: "" };
const options = { place: text, gate: text, padding: whole, seed: whole };
const vocabulary = vocabularyOf([{ name: "scripted", input: { kind: "graph", options: {} }, options, outputs: {} }]);
export const { commands } = vocabulary;
const thread = new URL("./fixtures/scripted-thread.js", import.meta.url);

/** Something that runs until it ends or is stopped, and what it has said. */
function launch<T>(work: (signal: AbortSignal, onNotice: (message: string) => void) => Promise<T>) {
  const stopper = new AbortController();
  const notices: string[] = [];
  const ended = work(stopper.signal, (message) => notices.push(message));
  ended.catch(() => {});
  return {
    ended,
    notices,
    says: (words: string) => until(() => notices.find((notice) => notice.includes(words))),
    stop() {
      stopper.abort();
      return ended;
    },
  };
}

/** A folder with jobs for the scripted thread. `cleanUp` is a test's `onTestFinished`. */
export function study(
  cleanUp: (work: () => Promise<void>) => void,
  jobs: { options?: object; [key: string]: unknown }[],
) {
  const place = mkdtempSync(join(root, "study-"));
  const at = (name: string) => join(place, name);
  const read = (name: string) => (existsSync(at(name)) ? readFileSync(at(name), "utf8") : "");
  const list = (name: string) => (existsSync(at(name)) ? readdirSync(at(name)).filter((file) => file[0] !== ".") : []);
  function write(name: string, data: string | Buffer = "") {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), data);
  }
  function started<T>(work: Parameters<typeof launch<T>>[0]) {
    const run = launch(work);
    cleanUp(async () => void (await run.stop().catch(() => {})));
    return run;
  }
  write("g.txt", "a b\n");
  const whole = jobs.map((job) => ({
    command: "scripted",
    graphs: "g.txt",
    ...job,
    options: { place, ...job.options },
  }));
  write("jobs.yaml", JSON.stringify({ jobs: whole }));
  const plan = (options: Partial<PlanOptions> = {}, file = "jobs.yaml") =>
    planBatch(at(file), vocabulary, { onNotice() {}, ...options });

  return {
    ...{ at, read, list, write, plan },
    /** The seed and the process of each start of a task. */
    starts: () => (read("starts").match(/.+/g) ?? []).map((line) => line.split(" ").map(Number)),
    stored: (part: string) => list(part).map((name) => JSON.parse(read(`${part}/${name}`))),
    batch: (out: string, options: Partial<BatchOptions & PlanOptions> & { file?: string } = {}) =>
      started(async (signal, onNotice) => {
        const fixed = { out: at(out), commands, thread, waits, threads: 1, signal, onNotice, onProgress() {} };
        return runBatch(await plan(options, options.file), { ...fixed, ...options });
      }),
    worker: (redis: string, options: Partial<Parameters<typeof serve>[1]> = {}) =>
      started((signal, onNotice) =>
        serve(vocabulary, { redis, thread, waits, threads: 1, signal, onNotice, ...options }),
      ),
  };
}
