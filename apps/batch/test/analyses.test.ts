import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { feedarc, feedarcCli, scratchFolder } from "@feedarc/config/testing";
import { afterAll, describe, expect, it } from "vitest";

const folder = scratchFolder(afterAll);
const read = (name: string) => readFileSync(join(folder, name), "utf8");
const run = (line: string, input: string) =>
  feedarc([...line.split(" "), "-", "--threads", "1"], { cwd: folder, input });

/** Two cycles that share a -> b. */
const SHARED = "a b\nb c\nc a\nb d\nd a\n";

describe("check", () => {
  it("fails on a cycle and prints it", () => {
    const { status, stdout } = run("check", JSON.stringify({ "a.js": ["b.js"], "b.js": ["a.js"] }));
    expect(status).toBe(1);
    expect(stdout).toMatch(/cycle: (\w\.js) -> \w\.js -> \1\n/);
  });

  it.each(["baseline.txt", "baseline.csv", "baseline.json"])("reads back awkward ids from %s", (file) => {
    const ids = ["my file.js", "@scope/x", "#private", 'say "hi", twice', "=1+1", "007", " padded ", "source"];
    const loops = Object.fromEntries(ids.map((id) => [id, [id]]));
    expect(run(`check --baseline ${file} --update-baseline`, JSON.stringify(loops)).status).toBe(0);
    const { stdout } = run(`check --baseline ${file} --json`, JSON.stringify({ ...loops, new: ["new"] }));
    expect(JSON.parse(stdout)).toMatchObject({ passed: false, stale: [], feedbackArcs: [{ source: "new" }] });
  });

  it.each(["empty.txt", "empty.csv", "empty.json"])("shrinks %s to nothing, and still reads it", (file) => {
    const acyclic = "a b\nb c\n";
    run(`check --baseline ${file} --update-baseline`, SHARED);
    expect(run(`check --baseline ${file}`, acyclic)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("a -> b is on no cycle"),
    });
    expect(run(`check --baseline ${file} --update-baseline`, acyclic).stdout).toContain("0 added, 1 dropped");
    expect(run(`check --baseline ${file}`, SHARED).status).toBe(1);
  });

  it("gives no verdict without its baseline or its graph", () => {
    expect(run("check --baseline missing.txt", SHARED)).toMatchObject({ status: 2, stdout: "" });
    expect(existsSync(join(folder, "missing.txt"))).toBe(false);
    expect(run("check --update-baseline", SHARED).status).toBe(2);
    expect(run("check", "").status).toBe(2);
  });
});

describe("the other analysis commands", () => {
  it("scarcity writes JSON, CSV and a chart beside its text histogram", () => {
    const { stdout } = run("scarcity --replicas 20 -o s.json -o s.csv --chart s.svg", SHARED);
    const { cost, randomMean, randomStd, scarcity } = JSON.parse(read("s.json"));
    expect(scarcity).toBeCloseTo((randomMean - cost) / randomStd, 12);
    expect(read("s.csv")).toContain(`1,${randomMean},${randomStd},${scarcity},20`);
    expect(read("s.svg")).toContain("20 replicas");
    expect(stdout).toMatch(/1 {2}█+ \d+ <- this graph/);
  });

  it("importance lists arcs or nodes", () => {
    const { stdout } = run("importance --runs 5 --table nodes --csv -o i.json --chart i.svg", SHARED);
    expect(JSON.parse(read("i.json")).arcs[0]).toMatchObject({ index: 0, source: "a", target: "b", probability: 1 });
    expect(stdout).toMatch(/^id,label,meanLevel,levelStd,position,.*\r?\nb,b,2,0,1,/);
    expect(read("i.svg")).toContain("Rank of the arc");
  });

  it("backbone writes a graph that passes the check", () => {
    run("backbone --by bp -o backbone.graphml", SHARED);
    expect(run("check", read("backbone.graphml")).stdout).toBe("Passed: no cycles (4 nodes, 4 arcs).\n");
  });

  it("explain takes a saved result", () => {
    writeFileSync(join(folder, "result.json"), run("solve --json", SHARED).stdout);
    expect(run("explain --result result.json --csv", SHARED).stdout).toContain("0,a,b,1,3,a -> b -> c -> a");
  });

  it("reports the finished replicas after Ctrl-C", async () => {
    const flags = ["--replicas", "1000000", "--threads", "2", "--json", "--progress", "json"];
    const child = spawn(process.execPath, [feedarcCli, "scarcity", "-", ...flags]);
    child.stdin.end(SHARED);
    child.stderr.on("data", (lines) => /"done":\d\d/.test(lines) && !child.killed && child.kill("SIGINT"));
    const [output, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
    expect(status).toBe(130);
    expect(JSON.parse(output)).toMatchObject({ stoppedBy: "signal", cost: 1, scarcity: expect.any(Number) });
  });
});
