import type { ProgressEvent } from "@feedarc/graph-core";
import { beforeEach, expect, it, vi } from "vitest";
import { print } from "./print.js";
import { createReporter, type ProgressFlags } from "./reporter.js";

const EVENTS: [ProgressEvent, string][] = [
  [{ type: "reduced", seconds: 1, components: 2, nodes: 9, arcs: 1200, fixedCost: 0 }, "1,200 arcs in 2 components"],
  [
    { type: "search", seconds: 1, phase: "anneal", fraction: 0.5, cost: 9, bestCost: 8, lowerBound: 7, workers: [] },
    " 50%  annealing: best 8, bound 7",
  ],
  [
    { type: "decimation", seconds: 1, fraction: 0.1, arcsRemaining: 90, arcsCut: 1, residual: 0 },
    "1 arc cut, 90 remain",
  ],
  [{ type: "step", seconds: 1, unit: "replicas", done: 24, total: 96 }, "24 of 96 replicas, 3.0 s left"],
];

function output(flags: ProgressFlags, isTTY: boolean, event: ProgressEvent): string {
  let text = "";
  const write = (more: string | Uint8Array) => {
    text += more;
    return true;
  };
  const reporter = createReporter(flags, { isTTY, columns: 80, write });
  reporter.onProgress(event);
  reporter.notify({ code: "odd", text: "a\x1b[2Jb" });
  reporter.done();
  return text;
}

beforeEach(() => void vi.stubEnv("TERM", "xterm"));

it.each(EVENTS)("draws event %# on a terminal, and wipes it before a notice", (event, words) => {
  const [bar, notice] = output({}, true, event).split("\r\x1b[K");
  expect(bar).toContain(words);
  expect(notice).toMatch(/^note: \P{Cc}+\n$/u);
});

it("keeps every line JSON under --progress json", () => {
  const lines = output({ progress: "json" }, false, EVENTS[1][0]).trim().split("\n");
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    EVENTS[1][0],
    { type: "notice", code: "odd", message: "a\x1b[2Jb" },
  ]);
});

it("draws no bar into a pipe or for an unknown event, and says nothing under --quiet", () => {
  expect(output({}, false, EVENTS[1][0])).toMatch(/^note: /);
  expect(output({}, true, { type: "later" } as never)).toMatch(/^note: /);
  expect(output({ quiet: true }, true, EVENTS[1][0])).toBe("");
});

it("says a few notices of a reading, however many there are, and leaves to a summary what a rule left out", () => {
  const lines = [];
  const reporter = createReporter({}, { write: (line) => lines.push(line) });
  const { notify, release } = reporter.beforeSummary();
  notify({ code: "unplayed", text: "left out", kind: "leftOut" });
  expect(lines).toEqual([]);
  release();
  expect(lines).toEqual(["note: left out\n"]);
  for (let row = 0; row < 1000; row++) notify({ code: `cause-${row}`, text: "unread", kind: "unread" });
  expect(lines.length).toBeLessThan(20);
  expect(lines.at(-1)).toContain("--json");
});

it("prints CSV with its control codes into a pipe, and spells them out for a terminal", async () => {
  const printed = [];
  const write = (text, done) => done(void printed.push(text));
  for (const isTTY of [false, true]) await print("a\x1b[2J,b\n", { isTTY, write });
  expect(printed).toEqual(["a\x1b[2J,b\n", "a\\u001b[2J,b\n"]);
});
