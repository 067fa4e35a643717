import { spawn } from "node:child_process";
import { once } from "node:events";
import { BroadcastChannel } from "node:worker_threads";
import { withThreads } from "@feedarc/runtime/node";
import { expect, test } from "vitest";
import { solve, verify } from "../src/index.js";
import { randomArcs } from "./graphs.js";

const scriptsOf = (name) => ({ solver: new URL(`./workers/${name}.mjs`, import.meta.url) });
const comparable = (result) => ({ ...result, seconds: 0 });

async function solveOn(name, input, options) {
  const notices = [];
  const onProgress = ({ type, message }) => type === "notice" && notices.push(message);
  return { result: await solve(input, withThreads({ ...options, onProgress, threads: 2 }, scriptsOf(name))), notices };
}

test("a second thread really takes jobs from the first", async () => {
  const channel = new BroadcastChannel("jobs");
  const controller = new AbortController();
  channel.onmessage = () => controller.abort();
  const options = { method: "anneal", timeLimit: 100, signal: controller.signal };
  const { result, notices } = await solveOn("counts-jobs", randomArcs(3000, 15_000), options);
  channel.close();
  expect([result.stoppedBy, notices]).toEqual(["signal", []]);
});

test.each([
  ["dies-at-once", "runs of its own", randomArcs(100, 500)],
  ["dies-at-work", "runs of its own", randomArcs(100, 500)],
  ["dies-at-once", "a shared run", randomArcs(260, 14_000)],
  ["dies-at-work", "a shared run", randomArcs(260, 14_000)],
])("a thread that %s in %s changes no answer", async (name, _, input) => {
  const { result, notices } = await solveOn(name, input, { method: "anneal" });
  expect(comparable(result)).toEqual(comparable(await solve(input, { method: "anneal" })));
  for (const notice of notices) expect(notice).toMatch(/^A thread failed while/);
  if (input.length < 1000) expect(notices).not.toEqual([]);
});

test("a prover that fails leaves the answer with its packing bound", async () => {
  const input = randomArcs(60, 420);
  const { result, notices } = await solveOn("dies-at-once", input, { method: "exact" });
  // Whether a helper got to start, and so to fail, depends on timing.
  const ofHelper = "A thread failed while helping (no such luck). The run went on without it.";
  expect(notices.filter((notice) => notice !== ofHelper)).toEqual([
    "A thread failed while proving (no such luck). The run went on without it.",
  ]);
  expect([result.boundKind, verify(input, result).valid]).toEqual(["cycle-packing", true]);
});

test("a process that is suspended for longer than a thread's patience goes on", async () => {
  const script = `
    import { solve } from ${JSON.stringify(new URL("../dist/node.js", import.meta.url))};
    const controller = new AbortController();
    let resumed = 0;
    process.on("SIGCONT", () => (resumed ||= 1));
    const onProgress = (event) => {
      if (event.type === "notice") console.log(event.message);
      if (event.workers?.some((activity) => activity.startsWith("helping"))) console.error("shared");
      if (resumed && ++resumed > 4) controller.abort();
    };
    const arcs = Array.from({ length: 30000 }, (_, arc) => [arc % 5003, (arc * arc) % 4999]);
    const options = { method: "anneal", threads: 2, timeLimit: 100, signal: controller.signal, onProgress };
    console.log((await solve(arcs, options)).stoppedBy);`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", script]);
  let printed = "";
  child.stdout.on("data", (text) => (printed += text));
  await once(child.stderr, "data");
  child.kill("SIGSTOP");
  setTimeout(() => child.kill("SIGCONT"), 2500);
  expect([...(await once(child, "close")), printed]).toEqual([0, null, "signal\n"]);
});
