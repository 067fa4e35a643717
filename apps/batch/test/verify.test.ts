import type { SolveResult } from "@feedarc/graph-core";
import { beforeAll, expect, it } from "vitest";
import { sandbox } from "./sandbox.js";

const { run, read } = sandbox({ "graph.csv": "source,target,cost\na,b,2\nb,c,3\nc,a,5\nc,d,7\nd,c,4\n" });

beforeAll(() => void run("solve graph.csv --weight cost --certificate -o result.json -o result.json.gz"));

it("reads the graph as the result records, and checks the certificate", () => {
  const { status, stdout, stderr } = run("verify graph.csv result.json");
  expect(stderr).toContain("--weight cost");
  expect(stdout).toMatch(/^Valid.*cost 6/);
  expect(stdout).toContain("no answer costs less than 6: this one is optimal");
  expect(status).toBe(0);
  expect(JSON.parse(run("verify graph.csv result.json.gz --json").stdout)).toMatchObject({ valid: true, cost: 6 });
});

it("adds the flags that it is given to those that the result records, as explain does", () => {
  expect(run("verify graph.csv result.json --simple").status).toBe(1);
  expect(run("verify graph.csv result.json --format csv").status).toBe(0);
  const explained = JSON.parse(run("explain graph.csv --result result.json --json").stdout);
  expect(explained).toMatchObject({ cost: 6, input: { weight: "cost" } });
});

it.each<[string, (result: SolveResult) => unknown, RegExp]>([
  ["a wrong cost", (result) => Object.assign(result, { cost: 5, lowerBound: 5 }), /cost/],
  ["a set that leaves a cycle", (result) => result.feedbackArcs.pop(), /cycle/],
  [
    "a tampered certificate",
    (result) => Object.assign(result.certificate?.cycles[0] ?? {}, { amount: 99 }),
    /certificate/i,
  ],
])("exits 1 on %s", (_, tamper, problem) => {
  const result = JSON.parse(read("result.json"));
  tamper(result);
  const { status, stdout } = run("verify graph.csv -", JSON.stringify(result));
  expect(stdout).toMatch(/^Not valid/);
  expect(stdout).toMatch(problem);
  expect(status).toBe(1);
});

it("checks a set of nodes too", () => {
  const { stdout } = run("feedback-nodes graph.csv --where cost<7 --json");
  expect(run("verify graph.csv -", stdout).stdout).toMatch(/^Valid: removing 1 node /);
});
