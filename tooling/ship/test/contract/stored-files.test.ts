// Each folder under fixtures/stored was written by a release. Never change one: add a folder when a format changes.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { feedarc, scratchFolder } from "@feedarc/config/testing";
import { afterAll, describe, expect, test } from "vitest";
import { fixtures, readText } from "../workspace.js";

const stored = join(fixtures, "stored");

describe.each(readdirSync(stored))("the files of version %s", (version) => {
  const cwd = scratchFolder(afterAll);
  cpSync(join(stored, version), cwd, { recursive: true });
  const results = readdirSync(join(cwd, "batch/results")).sort();
  function run(line: string): string {
    const { status, stdout, stderr } = feedarc(line.split(" "), { cwd });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  }

  test("the result verifies, draws, converts and starts a new search", () => {
    const { cost } = JSON.parse(readText(cwd, "result.json"));
    const verdict = JSON.parse(run("verify shop-modules.csv result.json --json"));
    expect(verdict).toMatchObject({ valid: true, cost, certifiedBound: cost });
    run("draw shop-modules.csv --result result.json -o shop.svg");
    expect(readText(cwd, "shop.svg")).toContain("<svg");
    expect(run("convert shop-modules.csv --result result.json --to dot")).toContain("digraph");
    expect(JSON.parse(run("solve shop-modules.csv --start result.json --method degree --json")).cost).toBe(cost);
  });

  test("the job file plans the same tasks", () => {
    run("batch jobs.yaml --out fresh --threads 1");
    expect(readdirSync(join(cwd, "fresh/results")).sort()).toEqual(results);
  });

  test("the batch folder merges, and resumes with nothing left to do", () => {
    run("merge batch --out merged");
    expect(readText(cwd, "merged/summary.csv").trim().split("\n")).toHaveLength(results.length + 1);
    run("batch jobs.yaml --out batch");
    for (const name of results) {
      expect(readText(cwd, "batch/results", name)).toBe(readText(stored, version, "batch/results", name));
    }
  });
});
