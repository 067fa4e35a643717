// The baselines under fixtures/stored were written by a release. Never change them.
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

const kinds = ["plain", "strict"].flatMap((kind) => ["txt", "csv", "json"].map((extension) => [kind, extension]));

test.each(kinds)("a folder still passes with its baseline %s.%s", (kind, extension) => {
  const flags = ["--baseline", `baselines/${kind}.${extension}`, ...(kind === "strict" ? ["--strict"] : [])];
  const { stdout } = feedarc(["check", "shop", ...flags, "--json"], { cwd: join(fixtures, "stored/0.2.0") });
  const { passed, stale, accepted } = JSON.parse(stdout);
  expect([passed, stale, accepted.length]).toEqual([true, [], kind === "strict" ? 4 : 2]);
});
