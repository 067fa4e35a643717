import { expect, test } from "vitest";
import { CALLING_THREAD, Clock, runMethod } from "../src/internal.js";
import { checkMemory } from "../src/node/memory.js";

const part = {
  graph: { nodeCount: 1, arcCount: 1 },
  first: { best: { cost: 9 }, bound: 1, boundKind: "reduction" },
  tolerance: 0,
};
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const tasks = {
  find: {
    activity: "finding",
    phase: "anneal",
    async run({ after, ...finding }, _, { report, signal }) {
      await sleep(after);
      if (!signal.aborted) report(finding);
    },
  },
};
/** Two threads, both of them this one. */
const two = { count: 2 };
const run = (method, { timeLimit, threads = two } = {}) =>
  runMethod({ parts: [part], fixedCost: 0, clock: new Clock({ timeLimit }), work: 8, tasks, threads, method });
const finds = (input) => ({
  turn: 1,
  work: (lane) => lane.run(part, "find", () => ({ input, limit: lane.budget.take(1) })),
});

test("under counted work the earlier lane wins a tie, however slow, and even after a proof", async () => {
  const slow = finds({ after: 30, best: { cost: 2, name: "earlier" } });
  const quick = finds({ after: 0, best: { cost: 2, name: "later" }, bound: { value: 2, kind: "enumeration" } });
  for (const threads of [two, CALLING_THREAD]) {
    const { standings } = await run((lane) => lane.fork([slow, quick]), { threads });
    expect(standings).toMatchObject([{ best: { name: "earlier" }, bound: 2 }]);
  }
  const { standings } = await run((lane) => lane.fork([slow, quick]), { timeLimit: 100 });
  expect(standings[0].best.name).toBe("later");
});

test("under counted work a lane sees nothing of its neighbour until they join", async () => {
  const seen = [];
  const look = { turn: 1, work: (lane) => sleep(30).then(() => seen.push(lane.standingOf(part).best.cost)) };
  const method = async (lane) => {
    await lane.fork([finds({ after: 0, best: { cost: 5 } }), look]);
    seen.push(lane.standingOf(part).best.cost);
  };
  await run(method);
  await run(method, { timeLimit: 100 });
  expect(seen).toEqual([9, 5, 5, 5]);
});

test("work that a task leaves goes back to its budget", async () => {
  await run(async (lane) => {
    const half = lane.portion(0.5);
    await half.run(part, "find", () => ({ input: { after: 0, workUsed: 1 }, limit: half.budget.take(3) }));
    expect([lane.budget.left, half.budget.left, lane.budget.spentShare]).toEqual([4, 3, 1 / 8]);
  });
});

test("a graph that cannot fit is refused with a size that would", () => {
  const graph = { nodeCount: 2e7, arcCount: 1e8 };
  expect(() => checkMemory(graph, () => 1e12)).not.toThrow();
  const fitting = /About ([\d,]+) arcs would fit/.exec(messageOf(() => checkMemory(graph, () => 1e9)))[1];
  const arcCount = 0.9 * Number(fitting.replaceAll(",", ""));
  expect(() => checkMemory({ nodeCount: arcCount / 5, arcCount }, () => 1e9)).not.toThrow();
  expect(arcCount).toBeGreaterThan(1e6);
});

function messageOf(action) {
  try {
    action();
  } catch ({ message }) {
    return message;
  }
}
