import { existsSync } from "node:fs";
import { available, feedarcCli, hasData } from "@feedarc/config/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { Bench } from "./bench.js";

describe.skipIf(!hasData() || !available("the built feedarc", existsSync(feedarcCli)))("the checker's readers", () => {
  it.each([
    ["paper/baywet.paj", "--simple", 2044],
    ["paper/celegansneural.gml", "--simple", 1951],
    ["paper/s838_st.txt", "--simple", 819],
    ["iscas/s27.d", "--weighted", 87],
    ["hecht/tournament-0244-27-351.al", "", 351],
    ["lolib/N-t65l11xx", "--weighted", undefined],
    ["formats/madge-semver.json", "", undefined],
  ])("number the arcs of %s as feedarc does", (file, flag, published) => {
    const bench = new Bench({ peerTimeout: 1, plots: "" });
    onTestFinished(() => bench.close());
    const { problem, result } = bench.solve(bench.data(file), [flag, "--method", "greedy"].filter(Boolean));
    expect(problem.sources).toHaveLength(published ?? result.graph.arcs);
  });
});
