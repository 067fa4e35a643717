import { expect, it } from "vitest";
import { sandbox } from "./sandbox.js";

const { run } = sandbox({ "graph.txt": "a b\nb a\nb c\nb c\nc c\n" });

it("counts what makes a graph untidy", () => {
  const facts = { nodes: 3, arcs: 5, selfLoops: 1, oppositePairs: 1, repeatedArcs: 1, components: 2, acyclic: false };
  expect(JSON.parse(run("info graph.txt --json").stdout)).toMatchObject(facts);
  expect(run("info graph.txt").stdout).toMatch(/Arcs +5\nFirst arc +a -> b\n/);
});

it("follows the input flags, and prints CSV", () => {
  expect(run("info graph.txt --simple --csv").stdout).toMatch(/^format,nodes,arcs,.*\n\w+,3,1,/);
});
