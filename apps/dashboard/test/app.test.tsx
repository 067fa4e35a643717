import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot, scratchFolder } from "@feedarc/config/testing";
import { render } from "ink-testing-library";
import stringWidth from "string-width";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import type { Flags } from "../src/engine/protocol.js";
import { Session } from "../src/engine/session.js";
import { Lane } from "../src/state/lane.js";
import { Model, TABS } from "../src/state/model.js";
import { open, record, stop } from "../src/state/solving.js";
import { unstyled } from "../src/text/cells.js";
import { App } from "../src/views/app.js";

const folder = scratchFolder(afterAll);

function graphFile(name: string, arcs: string[][]): string {
  const path = join(folder, name);
  writeFileSync(path, `source,target\n${arcs.map((arc) => `${arc.map((id) => `"${id}"`).join()}\n`).join("")}`);
  return path;
}

const ringOf = (ids: string[]) => ids.map((id, index) => [id, ids[(index + 1) % ids.length]]);
const ring = graphFile("ring.csv", ringOf(["ant", "bee", "cat"]));

/** The whole app over a real session, on this thread. */
async function start(path?: string, flags: Flags = {}) {
  const exit = vi.fn();
  const session = new Session({ threads: 1, ...flags }, join(repositoryRoot, "examples"), (lane, event) =>
    record(model, lane, event),
  );
  const model: Model = new Model(session, flags, exit);
  model.folder = folder;
  if (path) await open(model, { path, given: true });
  const { stdin, lastFrame, unmount } = render(<App model={model} />);
  onTestFinished(async () => {
    await stop(model);
    unmount();
  });
  model.changed();
  const frame = () => unstyled(lastFrame() ?? "");
  const sees = (text: string | RegExp) =>
    vi.waitFor(() => expect(frame()).toMatch(text), { timeout: 30_000, interval: 10 });
  const type = async (keys: string, expected: string | RegExp) => {
    stdin.write(keys);
    await sees(expected);
  };
  await sees("q quit");
  return { model, exit, frame, sees, type };
}

describe("the start screen", () => {
  test("walks into a folder and opens a file there", async () => {
    mkdirSync(join(folder, "nested"));
    graphFile("nested/pair.csv", ringOf(["x", "y"]));
    const { type, sees } = await start();
    await sees("nested/");
    await type("j\r", "pair.csv");
    await type("j\r", /best 1 .*proved optimal/);
  });

  test("generates the graph that the form describes, and explains an impossible one", async () => {
    const { type } = await start();
    await type("\t\t", "› model");
    await type("\x1b[B", "› nodes");
    await type("\x153\r", /Cannot open the graph[\s\S]*density/);
    await type("\r\x1512", "12_");
    await type("\r", "12 nodes 60 arcs");
  });
});

describe("the live view", () => {
  async function watching() {
    const app = await start(ring);
    const search = { lanes: [new Lane("auto")], seed: 1, protect: [], writesOutput: false };
    app.model.work = { search, paused: true, stopping: false, done: Promise.resolve() };
    record(app.model, 0, { type: "reduced", seconds: 0, components: 2, nodes: 40, arcs: 170, fixedCost: 9 });
    const figures = { temperature: 0.25, acceptanceRate: 0.125, movesPerSecond: 3_400_000, remainingSeconds: 6 };
    const costs = { cost: 130, bestCost: 110, lowerBound: 100 };
    const workers = ["annealing part 1", "packing cycles"];
    record(app.model, 0, {
      type: "search",
      seconds: 2,
      phase: "anneal",
      fraction: 0.25,
      ...costs,
      ...figures,
      workers,
    });
    await app.sees("best 110");
    return app;
  }

  test("shows every figure of the events in 80 by 24", async () => {
    const { frame } = await watching();
    const shown = [
      /bound 100/,
      /at most 10% above/,
      /phase +annealing/,
      /temperature +0.25/,
      /accepted +12.5%/,
      /3.4M/,
    ];
    for (const text of [...shown, /25% +2.* 6.* left/, /worker 2 +packing cycles/, /40 nodes 170 arcs/]) {
      expect(frame()).toMatch(text);
    }
  });

  test("gives a wide gap as a range, and a scale to each history", async () => {
    const { model, frame, sees } = await watching();
    model.size = { width: 130, height: 40 };
    const costs = { cost: 110, bestCost: 110, lowerBound: 20 };
    record(model, 0, { type: "search", seconds: 3, phase: "bound", fraction: 0.5, ...costs, workers: [] });
    await sees("the optimum lies between 20 and 110");
    expect(frame()).toMatch(/0\.25 ┤█.*12\.5% ┤█.*3\.4M ┤█/);
  });

  test("shows a decimation's progress and convergence", async () => {
    const { model, sees } = await watching();
    record(model, 0, { type: "decimation", seconds: 3, fraction: 0.5, arcsRemaining: 88, arcsCut: 17, residual: 0.2 });
    await sees(/arcs remaining +88[\s\S]*arcs cut +17[\s\S]*not converged/);
  });

  test("keeps every result: a new seed, another method, and back", async () => {
    const { type } = await start(ring);
    await type("n", "› auto seed 2");
    await type("mG\r", "› degree seed 2");
    await type("[[", "› auto seed 1");
    await type("l", "no search can improve");
  });

  test("searches longer from the best answer", async () => {
    const { model, type, sees } = await start(undefined, { method: "degree" });
    await open(model, { generate: { model: "er", nodes: 300, density: 4 } });
    await type("l", /annealing|bounding|proving/);
    await vi.waitFor(() => expect(model.search?.lanes[0].bestCost).toBeLessThan(model.runs[0].result.cost), 30_000);
    await stop(model);
    await sees("less than before");
  });
});

describe("the result views", () => {
  test("open a level into its nodes, and find a node's level", async () => {
    const { type } = await start(
      graphFile("star.csv", [
        ["hub", "one"],
        ["hub", "two"],
        ["top", "hub"],
      ]),
    );
    await type("2", /› +2 +1 .*top[\s\S]* 0 +2 █+ (one, two|two, one)/);
    await type("G\r", /Level 0[\s\S]*│ › (one|two) +1 +0/);
    await type("\x1b[D", "enter nodes");
    await type("/HUB\r", /\/HUB 1\/1[\s\S]*› hub +1 +2/);
  });

  test("open a node into its arcs, follow one, and go back", async () => {
    const { type } = await start(graphFile("loop.csv", [...ringOf(["top", "hub"]), ["top", "hub"], ["hub", "leaf"]]));
    await type("2", /› +2 +1 .*top[\s\S]*› top/);
    await type("\r\r", /top, level 2[\s\S]*› cut {2}from hub +1[\s\S]*kept to {3}hub +1/);
    await type("\r", /hub, level 1[\s\S]*cut {2}to {3}top[\s\S]*kept to {3}leaf +0[\s\S]*kept from top/);
    await type("/lea\r", /\/lea 1\/1/);
    await type("\x1b[D", /top, level 2[\s\S]*1\/3/);
  });

  test("page through a long list, search it, and show each cycle", async () => {
    const rings = Array.from({ length: 900 }, (_, index) => ringOf([`a${index}`, `b${index}`, `c${index}`]));
    const { type } = await start(graphFile("rings.csv", rings.flat()));
    await type("3", "1/900");
    await type("G", /900\/900[\s\S]*╭╌→ [abc]899 [\s\S]*› [abc]899 → [abc]899/);
    await type("/77 -> 7\r", /1\/18 [\s\S]*╭╌→ [abc]77 /);
    await type("/(", "Nothing matches");
  });

  test("protect arcs until they would form a cycle", async () => {
    const { model, type, sees } = await start(ring);
    const cut = new Set<number | undefined>();
    await type("3", /› \w+ → \w+/);
    for (const count of [1, 2]) {
      cut.add(model.arcs.selected?.arc);
      await type("P", new RegExp(`Protected ─+ ${count} `));
      await vi.waitFor(() => expect(model.arcs.selected).toBeDefined());
      expect(cut).not.toContain(model.arcs.selected?.arc);
    }
    await type("P", /Cannot solve[\s\S]*cycle/);
    await type("\rU", /Protected ─+ 1 /);
    await sees("Cost 1");
  });

  test("measure importance and scarcity", async () => {
    const arcs = [
      ["top", "left"],
      ["top", "right"],
      ["left", "end"],
      ["right", "end"],
      ["end", "top"],
    ];
    const { type } = await start(graphFile("diamond.csv", arcs));
    await type("i", /always cut 1 [\s\S]*› end → top +100%/);
    await type("ec", /fast effort[\s\S]*this graph 1 +replicas [\d.]+ ±[\s\S]*Replicas by cost[\s\S]*█/);
  });

  test.each([
    [60, 18],
    [80, 24],
    [100, 45],
  ])("fit odd names in %i by %i", async (width, height) => {
    const names = [
      "漢字".repeat(60),
      "👩‍👩‍👧 family ❤️",
      "e\u0301\u0301",
      "\x1b[31mred\x07",
      "two\nlines",
      "\u202eright",
    ];
    const { model, frame, type } = await start(graphFile("odd.csv", ringOf(names)));
    model.size = { width, height };
    const ready = ["Cost", /› .*\d +\d +[\d·]/, "╭╌→", "Scarcity", "feedback, below"];
    for (const index of TABS.keys()) {
      await type(String(index + 1), ready[index]);
      const rows = frame().split("\n");
      expect(rows).toHaveLength(height);
      expect(new Set(rows.slice(1, -2).map((row) => stringWidth(row)))).toEqual(new Set([width]));
      expect(rows.join("")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    }
  });
});

describe("the matrix", () => {
  test("shows answers while the search runs, and then the result", async () => {
    const { model, type, sees } = await start(undefined, { method: "anneal", timeLimit: 600 });
    const { engine } = model;
    const opened = open(model, { generate: { model: "er", nodes: 400, density: 5 } });
    await sees(/Matrix ─+ cost \d+/);
    expect(model.work?.search).toBeDefined();
    await type("5", "feedback, below");
    await stop(model);
    await opened;
    const { cost, feedback } = await engine.matrix(0, 400);
    expect(feedback.filter(Boolean)).toHaveLength(cost ?? 0);
  });

  test("names the rows of a small graph, from the top of its hierarchy", async () => {
    const { type } = await start(
      graphFile("chain.csv", [
        ["mid", "low"],
        ["top", "mid"],
      ]),
    );
    await type("5", /top ┤[\s\S]*mid ┤[\s\S]*low ┤/);
  });
});

describe("the input flags", () => {
  const keys = join(folder, "keys.csv");
  const teams = join(folder, "teams.csv");
  writeFileSync(
    keys,
    "source,target,weight,constraint,nullable\n" +
      "a,b,9,a_b,no\nb,a,2,b_a,no\nc,d,5,c_d,yes\nd,c,7,d_c,yes\nb,c,1,b_c,no\nd,a,20,d_a,no\na,a,3,a_a,yes\n",
  );
  writeFileSync(teams, "id,team\na,north\nb,north\nc,south\nd,south\n");

  test("list the heaviest cut first, with its own row, and save every column", async () => {
    const { type } = await start(keys, { weighted: true, ignoreSelfLoops: true, where: ["constraint!=d_a"] });
    await type("3", /› c → d +5 │ [\s\S]* b → a +2 │ [\s\S]*Its row[\s\S]*constraint c_d/);
    await type(`s${join(folder, "marked.csv")}\r`, "✓ saved");
    const saved = readFileSync(join(folder, "marked.csv"), "utf8");
    expect(saved).toContain("c_d,yes");
    expect(saved).not.toMatch(/d_a|a_a/);
  });

  test("group by a table of nodes, protect by a condition, and never replace that table", async () => {
    const flags = { weighted: true, nodes: teams, groupBy: "team", keepWhere: ["constraint=b_c"] };
    const { type, sees } = await start(keys, flags);
    await sees(/best 20 [\s\S]*protected arcs +1/);
    await type("3", /› south → north[\s\S]*d → a[\s\S]*constraint d_a/);
    await type(`d${join(folder, "teams.svg")}\r`, "Drew");
    await type(`s${teams}\r`, /Cannot write the file[\s\S]*input/);
  });
});

test("a folder of sources opens from the file chooser, and a cut is a file and a line", async () => {
  const project = join(folder, "project");
  mkdirSync(project);
  writeFileSync(join(project, "one.ts"), '\n\nimport { two } from "./two";\nexport const one = two;\n');
  writeFileSync(join(project, "two.ts"), '\n\nimport { one } from "./one";\nexport const two = one;\n');
  const { type } = await start();
  await type("/project\r", "› project/");
  await type("f", /best 1 /);
  await type("3", /› (one|two)\.ts:3 → [\s\S]*static (one|two) from/);
});

describe("a file of results", () => {
  const games = join(folder, "games.csv");
  const rows = [
    "Asp,Carp,0,2,1",
    "Bream,Carp,1,3,1",
    "Carp,Bream,1,0,1",
    "Asp,Bream,0,1,1",
    "Asp,Carp,1,0,2",
    "Carp,Asp,4,0,2",
  ];
  writeFileSync(games, `home,away,home_score,away_score,round\n${rows.join("\n")}\n`);

  test("shows its league table and upsets, and saves them", async () => {
    const { type, sees } = await start(games);
    await sees(/upsets +1 of 6; optimal[\s\S]*1 +Carp +4 +0 +1 [\s\S]*2 +Bream[\s\S]*3 +Asp/);
    await type("/bre\r", /\/bre 1\/1/);
    await type("2", /Biggest upsets[\s\S]*› Asp +3 +Carp +1/);
    await type(`s${join(folder, "league.json")}\r`, "✓ saved");
    expect(JSON.parse(readFileSync(join(folder, "league.json"), "utf8")).ranking[0].id).toBe("Carp");
  });

  test("takes --where", async () => {
    await (await start(games, { where: ["round=1"] })).sees(/2 left out[\s\S]*upsets +0 of 4/);
  });

  test("is a graph for -o, and opens the other way on a key", async () => {
    const output = join(folder, "as-graph.json");
    const { type, sees } = await start(join(repositoryRoot, "examples/league.csv"), { output: [output] });
    await sees("─ Cost ─");
    await type("t", "Bradley-Terry");
    expect(JSON.parse(readFileSync(output, "utf8")).schema).toBe("feedarc.result/1");
    await type("ty", "─ Cost ─");
  });
});

test("a notice shows at once, and stays in the list of notices", async () => {
  const { model, type, sees } = await start(ring);
  record(model, 0, { type: "notice", seconds: 1, message: "A thread failed.\x07" });
  await sees("A thread failed.");
  await type("2", "! 1 notice");
  await type("!", /Notices[\s\S]*A thread failed/);
});

describe("an unsaved result", () => {
  test("is not lost to quitting or to another graph without a question", async () => {
    const { exit, type, model } = await start(ring);
    await type("q", "cost 1 is not saved");
    await type("noo", "The path of a graph file");
    await type("ring.csv\r", "Open it?");
    await type("nqs", "Save the result");
    expect(exit).not.toHaveBeenCalled();
    await type(`${join(folder, "kept.json")}\r`, "✓ saved");
    expect(exit).toHaveBeenCalledWith(0);
    expect(model.runs).toHaveLength(1);
  });

  test("survives a failed save, and replaces no file unasked", async () => {
    const taken = join(folder, "taken.json");
    writeFileSync(taken, "precious");
    const { exit, type } = await start(ring);
    await type("qs", "Save the result");
    await type(`${ring}\r`, /Cannot write the file[\s\S]*input/);
    expect(exit).not.toHaveBeenCalled();
    await type("\rs", "Save the result");
    await type(`${taken}\r`, "Replace the file?");
    expect(readFileSync(taken, "utf8")).toBe("precious");
    await type("y", "✓ saved");
    expect(JSON.parse(readFileSync(taken, "utf8")).cost).toBe(1);
  });
});
