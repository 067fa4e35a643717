// The strict baselines under fixtures/stored were written by a release. Never change them.
import { join } from "node:path";
import { feedarc } from "@feedarc/config/testing";
import { expect, test } from "vitest";
import { fixtures, readText } from "../workspace.js";

const cwd = join(fixtures, "stored/strict-baseline");

test.each(["cycles.txt", "cycles.csv", "cycles.json"])("%s still tells a new import from the old ones", (baseline) => {
  const input = `${readText(cwd, "imports.csv")}tax rules.ts,main.ts\n`;
  const { stdout } = feedarc(["check", "-", "--strict", "--baseline", baseline, "--json"], { cwd, input });
  expect(JSON.parse(stdout)).toMatchObject({
    passed: false,
    stale: [],
    accepted: [{ source: "cart.ts" }, { source: "prices.ts" }],
    feedbackArcs: [{ source: "tax rules.ts", target: "main.ts" }],
  });
});
