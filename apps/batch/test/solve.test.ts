import { spawn } from "node:child_process";
import { once } from "node:events";
import { feedarcCli } from "@feedarc/config/testing";
import { Random } from "@feedarc/graph-core";
import { expect, it, onTestFinished } from "vitest";
import { example, sandbox } from "./sandbox.js";

const random = new Random(1);
const { run, read, write, folder } = sandbox({
  "triangle.csv": "source,target,weight\na,b,0.2\nb,c,0.35\nc,a,0.1\n",
  "hard.txt": Array.from({ length: 10_000 }, () => `${random.below(2000)} ${random.below(2000)}\n`).join(""),
});
const solve = (args: string, input?: string) => JSON.parse(run(`solve ${args} --json`, input).stdout);

function start(args: string) {
  const child = spawn(process.execPath, [feedarcCli, ...args.split(" ")], { cwd: folder });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

it("proves the bundled example, with no notice, and beats the greedy pass on it", () => {
  const { status, stdout, stderr } = run(["solve", example("shop-modules.csv")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/Cost +3 \(optimal\)/);
  const greedy = run(["solve", example("shop-modules.csv"), "--method", "greedy", "--json"]);
  expect(JSON.parse(greedy.stdout).cost).toBeGreaterThan(3);
});

it("prints the result file's fields, and writes the same to -o", () => {
  const result = solve("triangle.csv --weighted -o result.json");
  expect(result).toMatchObject({
    schema: "feedarc.result/1",
    graph: { nodes: 3, arcs: 3, weighted: true },
    input: { weighted: true },
    cost: 0.1,
    optimal: true,
    feedbackArcs: [{ index: 2, source: "c", target: "a", weight: 0.1 }],
    nodes: ["a", "b", "c"].map((id, place) => ({ id, level: 2 - place })),
  });
  expect(JSON.parse(read("result.json"))).toEqual(result);
});

it("mentions unused weights on standard error, unless quiet", () => {
  expect(run("solve triangle.csv").stderr).toMatch(/^note: .*--weight/);
  expect(run("solve triangle.csv --quiet").stderr).toBe("");
});

it("writes tables, marked graphs and the acyclic graph", () => {
  run("solve triangle.csv --weighted -o arcs.csv -o marked.graphml --node-table nodes.csv");
  expect(read("arcs.csv")).toContain("c,a,0.1,true");
  expect(read("nodes.csv")).toBe("id,level\na,2\nb,1\nc,0\n");
  expect(read("marked.graphml")).toContain("feedback");
  run("solve triangle.csv --weighted --acyclic reverse -o reversed.txt");
  expect(read("reversed.txt")).toContain("a b 0.2\nb c 0.35\na c 0.1\n");
});

it("protects the arcs of --keep, named by id or by label", () => {
  write("keep.txt", "c a\n");
  expect(solve("triangle.csv --weighted --keep keep.txt").cost).toBe(0.2);
  write("keep.csv", "source,target\nBacteria,Detritus\n");
  const { stdout } = run(["solve", example("pond.gml"), "--keep", "keep.csv"]);
  expect(stdout).toMatch(/Pike -> Perch|Perch -> Pike/);
  expect(stdout).not.toContain("Bacteria -> Detritus");
});

it("keeps control characters in names away from the terminal", () => {
  const graph = JSON.stringify({ "a\x1b[2J": ["b\x9b"], "b\x9b": ["a\x1b[2J"] });
  for (const args of ["solve -", "solve - --json", "info -"]) {
    const { status, stdout } = run(args, graph);
    expect(status).toBe(0);
    expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  }
});

it("writes its best answer on Ctrl-C, which verifies and which --start goes on from", async () => {
  const child = start("solve hard.txt --time-limit 600 --progress json -o stopped.json");
  let progress = "";
  await new Promise<void>((searching) => {
    child.stderr.on("data", (chunk) => {
      progress += chunk;
      if (progress.includes('"search"')) searching();
    });
  });
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([130, null]);
  const stopped = JSON.parse(read("stopped.json"));
  expect(stopped.stoppedBy).toBe("signal");
  expect(run("verify hard.txt stopped.json").status).toBe(0);
  expect(solve("hard.txt --effort fast --start stopped.json").cost).toBeLessThanOrEqual(stopped.cost);
});

it("ends quietly when the reader of its output has gone", async () => {
  const child = start("solve hard.txt --method greedy --json --quiet");
  child.stdout.destroy();
  const [stderr, ended] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect({ stderr, ended }).toEqual({ stderr: [], ended: [0, null] });
});
