// What holds for every command. A new one needs a row in CASES.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { resultOptionsOf, spelling } from "@feedarc/commands";
import { COMMANDS } from "@feedarc/commands/registry";
import { rootContext } from "@feedarc/runtime/node";
import { beforeAll, describe, expect, test } from "vitest";
import * as library from "../src/index.js";
import { example, sandbox } from "./sandbox.js";

/**
 * `small` are the options for the small input. `long` make every stage long on the large one.
 * A command without `long` does nothing that a budget could stop.
 */
const CASES = {
  solve: { small: { seed: 3, keep: "keep.txt" }, long: { effort: "thorough", certificate: true } },
  draw: { small: { layout: "matrix" }, long: { effort: "thorough" } },
  explain: { small: { alternatives: true }, long: { effort: "thorough", alternatives: true } },
  optima: { small: { limit: 3 }, long: { effort: "thorough" } },
  importance: { small: { runs: 4 }, long: { runs: 100_000 } },
  backbone: { small: { by: "bp", sweeps: 5 }, long: { by: "bp", sweeps: 1_000_000, damping: 0.9999 } },
  scarcity: { small: { replicas: 3 }, long: { replicas: 100_000 } },
  "feedback-nodes": { small: { keepNodes: "nodes.txt" }, long: { effort: "thorough" } },
  dismantle: { small: { maxSize: 2, effort: "fast" }, long: { effort: "thorough" } },
  rank: { small: { bootstrap: 3 }, long: { effort: "thorough", smooth: 2, bootstrap: 100_000 } },
  check: { small: { baseline: "keep.txt" }, long: { effort: "thorough", alternatives: true } },
  info: { small: {} },
  verify: { small: { result: "result.json" } },
  theory: { small: { beta: [1], warmup: 2, sweeps: 2, levels: 5 }, long: { warmup: 1_000_000, damping: 0.9999 } },
};
const NAMES = Object.keys(CASES);

const large = library.generate({ model: "er", nodes: 400, density: 5 });
const rows = Array.from(large.sources, (source, arc) => `${source},${large.targets[arc]}\n`).join("");
const { run, read, write, folder } = sandbox({
  "arcs.csv": "source,target,kind\na,b,x\nb,c,x\nc,a,x\nc,d,x\nd,b,x\nb,a,y\n",
  "games.csv": "winner,loser,kind\na,b,x\nb,c,x\nc,a,x\nc,d,x\nd,b,x\nb,a,y\n",
  "keep.txt": "b c\n",
  "nodes.txt": "b\n",
  "large-arcs.csv": `source,target\n${rows}`,
  "large-games.csv": `winner,loser\n${rows}`,
  "huge-arcs.net": "*Vertices 2000000000\n*Arcs\n1 2\n",
  "huge-games.soc": `# NUMBER ALTERNATIVES: 50000\n1: ${Array.from({ length: 50_000 }, (_, i) => i + 1)}\n`,
});
cpSync(example("shop"), join(folder, "shop"), { recursive: true });

const isRanking = (name) => COMMANDS[name].input.kind === "results";
const inFolder = (name, options) =>
  Object.fromEntries(
    Object.entries(options).map(([key, value]) => [
      key,
      resultOptionsOf(COMMANDS[name])[key]?.type === "file" ? join(folder, value) : value,
    ]),
  );
const call = (name, file, options) =>
  library.run(name, join(folder, file), { onNotice() {}, ...inFolder(name, options) });

test("the table has every command that gives a result, and a long run of each that can search", () => {
  const analysing = Object.values(COMMANDS).filter(({ outputs }) => outputs.json);
  expect(NAMES.toSorted()).toEqual(analysing.map(({ name }) => name).sort());
  expect(NAMES.filter((name) => CASES[name].long)).toEqual(NAMES.filter((name) => "signal" in COMMANDS[name].options));
});

describe("the command line, the library and a job give the same JSON", () => {
  const where = { where: ["kind=x"] };
  const runs = [
    ...NAMES.map((name) => [name, isRanking(name) ? "games.csv" : "arcs.csv", { ...CASES[name].small, ...where }]),
    ...["solve", "check"].map((name) => [name, "shop", {}]),
  ].map(([name, file, options]) => ({ name, file, options: { ...options } }));
  /** Paths become relative. A job always names its seed, and adds its own two fields. */
  const comparable = ({ task, notices, ...result }) =>
    JSON.parse(JSON.stringify(result).replaceAll(`${folder}/`, ""), (key, value) => (key === "seconds" ? 0 : value));
  let stored = [];

  beforeAll(() => {
    run("solve arcs.csv --where kind=x -o result.json");
    const jobs = runs.map(({ name, file, options }) => ({ command: name, graphs: file, options }));
    write("jobs.json", JSON.stringify({ jobs }));
    const { status, stderr } = run("batch jobs.json --out batch --threads 1");
    expect(status, stderr).toBe(0);
    stored = JSON.parse(read("batch/batch.json")).tasks.map(({ id }) => JSON.parse(read(`batch/results/${id}.json`)));
    expect(readdirSync(join(folder, "batch/results"))).toHaveLength(runs.length);
  });

  test.each(runs.map((each, place) => ({ ...each, place })))("$name $file", async ({ name, file, options, place }) => {
    const words = Object.entries(options).flatMap(([key, value]) => {
      if (COMMANDS[name].options[key]?.operand) return value;
      return value === true ? spelling(key) : [spelling(key), String(value)];
    });
    const typed = JSON.parse(run([name, file, ...words, "--json"]).stdout);
    expect(typed.reading.leftOut.length).toBeGreaterThan(0);
    expect(comparable(await call(name, file, options))).toEqual(comparable(typed));
    expect(comparable(stored[place])).toEqual(comparable(typed));
  });
});

describe.each(NAMES.filter((name) => CASES[name].long))("%s", (name) => {
  const MOST_WORK = 2e6;
  /** A kernel ends the slice of work that it has begun. */
  const OVERRUN = 2e7;
  const file = isRanking(name) ? "large-games.csv" : "large-arcs.csv";
  const hasStopped = ({ stoppedBy, cutShort }) => stoppedBy !== "proof" && (stoppedBy ?? cutShort) !== undefined;

  test("ends every stage when its budget is spent", async () => {
    const context = rootContext({ maxWork: MOST_WORK, threads: 1, notify() {} });
    expect(await call(name, file, { ...CASES[name].long, context })).toSatisfy(hasStopped);
    expect(context.budget.work).toBeGreaterThanOrEqual(MOST_WORK);
    expect(context.budget.work).toBeLessThan(MOST_WORK + OVERRUN);
  });

  test("ends every stage at an abort", async () => {
    const stopper = new AbortController();
    const context = rootContext({ signal: stopper.signal, threads: 1, notify() {} });
    let work = 0;
    // A descendant adds to `work` directly.
    Object.defineProperty(context.budget, "work", {
      get: () => work,
      set(value) {
        work = value;
        if (work >= MOST_WORK) stopper.abort();
      },
    });
    const { stoppedBy, cutShort } = await call(name, file, { ...CASES[name].long, context });
    expect(stoppedBy === "signal" || cutShort?.length > 0).toBe(true);
    expect(work).toBeLessThan(MOST_WORK + OVERRUN);
  });
});

test.each(NAMES)("%s refuses input past a limit before it is built", async (name) => {
  const context = rootContext({ notify() {} });
  const file = isRanking(name) ? "huge-games.soc" : "huge-arcs.net";
  write("stored.json", JSON.stringify(await library.solve([])));
  await expect(
    call(name, file, { ...(name === "verify" && { result: "stored.json" }), context }),
  ).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(/limit|at most|more than/),
  });
  expect(context.budget.work).toBe(0);
});
