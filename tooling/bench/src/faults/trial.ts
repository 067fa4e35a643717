// One batch under the faults of one seed.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startRedis } from "@feedarc/config/redis";
import { Member } from "./cluster.js";
import { type FaultKind, scheduleOf } from "./schedule.js";

const LONGEST_TRIAL_SECONDS = 110;
const seeds = (to: number) => ({ from: 1, to });

const JOBS = [
  {
    command: "solve",
    generate: { model: "er", nodes: 150, density: 3, seed: seeds(6) },
    options: { method: "anneal", effort: "fast" },
  },
  { command: "solve", graphs: "*.txt", options: { method: "anneal", effort: "fast", seed: seeds(2) } },
  { command: "scarcity", graphs: "ring-7.txt", options: { replicas: 3, effort: "fast" } },
  { command: "draw", graphs: "ring-11.txt", options: { method: "greedy" } },
];

type Server = Awaited<ReturnType<typeof startRedis>>;

function setUp(folder: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "jobs.json"), JSON.stringify({ jobs: JOBS }));
  for (const step of [5, 7, 11]) {
    const arcs = Array.from(
      { length: 60 },
      (_, node) => `${node} ${(node + 1) % 60}\n${node} ${(node * step + 3) % 60}\n`,
    );
    writeFileSync(join(folder, `ring-${step}.txt`), arcs.join(""));
  }
}

function filesIn(folder: string, part: string): string[] {
  const path = join(folder, "out", part);
  return existsSync(path) ? readdirSync(path).filter((name) => !name.startsWith(".")) : [];
}

/** Every file that a batch leaves, by name, without running times. */
export function answersIn(folder: string): Record<string, string> {
  const read = (...parts: string[]) => readFileSync(join(folder, "out", ...parts), "utf8");
  const files = ["results", "drawings", "failures"].flatMap((part) =>
    filesIn(folder, part).map((name) => [`${part}/${name}`, read(part, name).replace(/"seconds": ?[\d.e-]+/g, "")]),
  );
  const rows = read("summary.csv")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const seconds = rows[0].indexOf("seconds");
  const summary = rows.map((cells) => cells.filter((_, column) => column !== seconds)).join("\n");
  return { ...Object.fromEntries(files), "summary.csv": summary };
}

async function strike(kind: FaultKind, victim: Member, server: Server | undefined, seconds: number): Promise<void> {
  async function forAWhile(begin: () => unknown, end: () => unknown): Promise<void> {
    await begin();
    await sleep(1000 * seconds);
    await end();
  }
  const setMemory = (bytes: string) => () => server?.ask("config", "set", "maxmemory", bytes);
  if (kind === "kill" || kind === "stop" || kind === "fill disk") victim.isHarmed = true;
  const faults: Record<FaultKind, () => unknown> = {
    kill: () => victim.signal("SIGKILL"),
    stop: () => victim.signal("SIGTERM"),
    suspend: () =>
      forAWhile(
        () => victim.signal("SIGSTOP"),
        () => victim.signal("SIGCONT"),
      ),
    "fill disk": () =>
      forAWhile(
        () => victim.limitFiles(100),
        () => victim.limitFiles("unlimited"),
      ),
    "fill Redis": () => forAWhile(setMemory("1"), setMemory("0")),
    "suspend Redis": () =>
      forAWhile(
        () => server?.signal("SIGSTOP"),
        () => server?.signal("SIGCONT"),
      ),
    "kill Redis": () => server?.restart(),
  };
  await faults[kind]();
}

/** Runs the batch to its end, and returns the faults that struck before it. */
export async function runTrial(folder: string, seed: number): Promise<FaultKind[]> {
  setUp(folder);
  const { workers: workerCount, faults } = scheduleOf(seed);
  const server = workerCount > 0 ? await startRedis() : undefined;
  const engine = server ? ["--redis", server.url] : ["--threads", "2"];
  const batch = new Member("batch", ["batch", "jobs.json", "--out", "out", ...engine], folder);
  const workerWords = ["worker", ...engine, "--threads", "1"];
  const members = [
    batch,
    ...Array.from({ length: workerCount }, (_, n) => new Member(`worker ${n + 1}`, workerWords, folder)),
  ];

  const struck: FaultKind[] = [];
  const failure = (what: string) =>
    new Error(
      `Seed ${seed}, after ${struck.join(", ")}: ${what}\n${members.map(({ name, log }) => `${name}:\n${log}`).join("\n")}`,
    );
  const deadline = performance.now() + 1000 * LONGEST_TRIAL_SECONDS;
  const killAll = () => [...members, server].map((each) => each?.signal("SIGKILL"));
  process.on("exit", killAll);
  try {
    for (const member of members) member.start();
    while (batch.ending !== 0) {
      if (performance.now() > deadline) throw failure("the batch did not end");
      for (const member of members.filter(({ ending }) => ending !== undefined)) {
        // Exit code 1 means a failed task, which no fault of the machine may cause.
        if (!member.isHarmed || member.ending === 1 || member.ending === 70) {
          throw failure(`${member.name} ended with ${member.ending}`);
        }
        member.start();
      }
      const fault = faults[struck.length];
      if (fault && filesIn(folder, "results").length >= fault.afterResults) {
        await sleep(1000 * fault.delay);
        if (batch.ending === 0) break;
        // A process that is starting refuses a server that is away, as it should.
        if (fault.kind === "kill Redis") for (const member of members) member.isHarmed = true;
        await strike(fault.kind, members[fault.victim], server, fault.seconds);
        struck.push(fault.kind);
      } else await sleep(10);
    }
    return struck;
  } finally {
    process.off("exit", killAll);
    await Promise.all([...members.map((member) => member.stop()), server?.stop()]);
  }
}
