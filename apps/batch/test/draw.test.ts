import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dataFolder, feedarc, hasData, scratchFolder } from "@feedarc/config/testing";
import { graphFromArcs } from "@feedarc/graph-core";
import { solve } from "@feedarc/solver";
import { afterAll, describe, expect, it } from "vitest";
import { plainMisfitOf } from "../../../packages/commands/src/draw/fit.js";

describe("feedarc draw", () => {
  const cwd = scratchFolder(afterAll);
  const run = (words: string) => feedarc(words.split(" "), { cwd });
  const read = (name: string) => readFileSync(join(cwd, name), "utf8");
  writeFileSync(join(cwd, "ring.txt"), "a b\nb c\nc a\nc d\nd c\n");
  writeFileSync(join(cwd, "other.txt"), "x y\ny x\n");

  it("writes every format and the trace in one run", () => {
    const { status, stdout } = run("draw ring.txt -o a.svg -o a.png -o a.html --trace trace.svg");
    expect([status, stdout]).toEqual([0, expect.stringContaining("2 feedback arcs, cost 2 (optimal)")]);
    expect(read("a.png").slice(1, 4)).toBe("PNG");
    expect(read("a.html")).toContain(read("a.svg"));
    expect(read("trace.svg")).toContain("best cost");
  });

  it("draws a table of games as who beat whom, in the order of the ranking", () => {
    const games = [
      "Cats,Ants,0,1",
      "Cats,Bees,0,2",
      "Bees,Ants,1,3",
      "Ants,Cats,2,0",
      "Cats,Ants,1,0",
      "Bees,Cats,4,0",
    ];
    writeFileSync(join(cwd, "games.csv"), ["HomeTeam,AwayTeam,FTHG,FTAG", ...games].join("\n"));
    const { stdout, stderr } = run("draw games.csv -o games.svg");
    expect(stdout).toMatch(/^1 feedback arc, cost 1 \(optimal\).*matrix layout/s);
    expect(stderr).toContain("from a winner to a loser");
    expect(
      read("games.svg")
        .match(/Ants|Bees|Cats/g)
        ?.slice(0, 6)
        .filter((name, at, all) => all.indexOf(name) === at),
    ).toEqual(["Ants", "Bees", "Cats"]);
    const plain = run("draw games.csv --source-column HomeTeam --target-column AwayTeam -o games.svg");
    expect(plain.stdout).toContain("cost 2 (optimal)");
    expect(plain.stdout + plain.stderr).not.toMatch(/matrix|winner/);
  });

  it("draws a stored result with the input flags that it records, and refuses it for another graph", () => {
    run("solve ring.txt --simple -o result.json");
    expect(run("draw ring.txt --result result.json -o b.svg").status).toBe(0);
    expect(read("b.svg")).toMatch(/>1 feedback arc<.*>1 opposite pair</s);
    const { status, stderr } = run("draw other.txt --result result.json -o c.svg");
    expect([status, stderr]).toEqual([2, expect.stringContaining("result.json does not fit other.txt")]);
    writeFileSync(join(cwd, "damaged.json"), read("result.json").replace('"simple"', '"delimiter": 5, "simple"'));
    expect(run("draw ring.txt --result damaged.json -o c.svg").stderr).toContain("its flag cannot have");
  });

  it("draws a folder's tangle, and colours the matrix of a table's chosen arcs", () => {
    mkdirSync(join(cwd, "src"));
    for (const [name, other] of ["ab", "ba", "ca"])
      writeFileSync(join(cwd, `src/${name}.js`), `import "./${other}.js";`);
    expect(run("draw src -o src.svg").status).toBe(0);
    expect(read("src.svg").match(/(?<=<title>)\w/g)).toEqual(["a", "b"]);
    writeFileSync(join(cwd, "arcs.csv"), "source,target,kind\na,b,x\nb,a,x\nb,c,y\n");
    writeFileSync(join(cwd, "cells.csv"), "id,type\na,motor\nb,sensory\n");
    run("draw arcs.csv --where kind=x --nodes cells.csv --color-by type --layout matrix -o m.svg");
    expect(read("m.svg")).toMatch(/>2 nodes on.*>motor<.*>sensory</s);
  });

  it("tells by linear passes that a result is for another graph or other weights", async () => {
    const arcs = (weight: number): [string, string, number][] => [
      ["a", "b", weight],
      ["b", "a", 5],
    ];
    const result = await solve(graphFromArcs(arcs(1)));
    expect(plainMisfitOf(graphFromArcs(arcs(1)), result)).toBeUndefined();
    expect(plainMisfitOf(graphFromArcs(arcs(2)), result)).toMatch(/cost of 1, but its arcs cost 2/);
    expect(plainMisfitOf(graphFromArcs(arcs(1).slice(1)), result)).toMatch(/has 2 nodes and 1 arc/);
  });

  it.each([
    ["", /-o graph\.svg/],
    [" -o c.pdf", /\.svg, \.png, \.html/],
    [" -o c.svg --component 9", /no component 9/],
    [" -o c.svg --result result.json --effort fast", /cannot be used with/],
    [" -o c.svg -o c.png --scale 9000", /takes a scale/],
  ])("exits 2 on draw ring.txt%s, and writes nothing", (flags, message) => {
    const { status, stderr } = run(`draw ring.txt${flags}`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(existsSync(join(cwd, "c.svg"))).toBe(false);
  });

  it.skipIf(!hasData())("draws the component of the paper's first figure: 103 nodes and 1,579 arcs", () => {
    const flags = "--simple --layout paper --component largest -o food.svg".split(" ");
    feedarc(["draw", join(dataFolder, "paper/baywet.paj"), ...flags], { cwd });
    expect(read("food.svg")).toMatch(/103 nodes.*>1,511 kept arcs<.*>6 feedback arcs<.*>31 opposite pairs</s);
  });
});
