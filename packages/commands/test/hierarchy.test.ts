import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@feedarc/config/testing";
import { attributesOfArc, attributesOfNode } from "@feedarc/graph-core";
import { readGraph } from "@feedarc/io-formats/node";
import { afterAll, expect, it } from "vitest";
import { solve } from "../src/library.js";
import { typed } from "./typed.js";

const folder = scratchFolder(afterAll);
const at = (name) => join(folder, name);
const write = (name, text) => {
  writeFileSync(at(name), text);
  return at(name);
};
const chain = write("chain.csv", "source,target,sign\na,b,up\nb,c,down\nc,d,up\nd,b,up\na,leaf,up\n");

it("scarcity warns of what the paper's null leaves out, and shows all nulls side by side", async () => {
  expect((await typed("scarcity", chain, "--replicas 8")).summary).toMatch(/Chance +p = .*\nCaution .*--null degrees/);
  const { summary } = await typed("scarcity", chain, `--replicas 8 --null all --output ${at("nulls.csv")}`);
  expect(summary).toMatch(/\ndirections .*\ndegrees .*\nreciprocity .*\nweights: .*no weights/);
  expect(readFileSync(at("nulls.csv"), "utf8").trim().split("\n")).toHaveLength(5);
});

it("importance writes positions to the node table and, as numbers, to GraphML and GEXF", async () => {
  const files = `--node-table ${at("nodes.csv")} --output ${at("out.graphml")} --output ${at("out.gexf")}`;
  const nodes = write("own.csv", "id,position\na,chair\n");
  const { result } = await typed("importance", chain, `--runs 4 --effort fast --nodes ${nodes} ${files}`);
  expect(readFileSync(at("nodes.csv"), "utf8")).toMatch(/^id,label,.*,trophicLevel,position_original\r?\na,a,.*,chair/);
  const { position, positionInterval, trophicLevel } = result.nodes.find(({ id }) => id === "leaf");
  for (const file of ["out.graphml", "out.gexf"]) {
    const { graph } = await readGraph(at(file));
    const written = attributesOfNode(graph, graph.ids.indexOf("leaf"));
    expect(written).toMatchObject({ position, positionLow: positionInterval[0], trophicLevel });
    expect(attributesOfArc(graph, 0)).toEqual({ sign: "up", probability: 0 });
  }
});

it("draw finds positions, or takes stored ones", async () => {
  const stored = write("i.json", JSON.stringify((await typed("importance", chain, "--runs 2 --effort fast")).result));
  const heightsUnder = async (flags) => {
    const { drawn } = await typed("draw", chain, `${flags} --effort fast --layout paper --output ${at("a.svg")}`);
    const ys = Object.fromEntries(drawn().drawing.nodes.map(({ id, y }) => [id, y]));
    return ys.leaf < Math.max(ys.b, ys.c, ys.d);
  };
  expect(await heightsUnder("--order-by level")).toBe(false);
  expect(await heightsUnder("--order-by position")).toBe(true);
  expect(await heightsUnder(`--positions ${stored}`)).toBe(true);
});

it("a pinned result is summed up by level, and verify, explain and draw know its pins", async () => {
  const { summary } = await typed("solve", chain, `--first leaf --last c --output ${at("pinned.json")}`);
  expect(summary).toMatch(/Pinned +first "leaf"; last "c".*Levels +3;.*\n {2}2 {2}a, d\n/s);
  const stored = `--result ${at("pinned.json")}`;
  expect((await typed("verify", chain, stored)).failed).toBe(false);
  expect((await typed("explain", chain, stored)).summary).toMatch(/a -> leaf.*\n +pinned by/);
  expect((await typed("draw", chain, `${stored} --output ${at("b.svg")}`)).summary).toMatch(/^2 feedback arcs/);
});

it("the library takes numbers as pins and a function as protection, and records both", async () => {
  const { options } = await solve(
    [
      [1, 2],
      [2, 3],
      [3, 2],
    ],
    { first: [1], keepWhere: ({ source }) => source === 3 },
  );
  expect(options).toMatchObject({ first: [1], protectedArcs: [2] });
});
