import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { feedarc, scratchFolder } from "@feedarc/config/testing";
import { generate } from "@feedarc/generators";
import { afterAll, describe, expect, test } from "vitest";
import { dashboardCli, launch } from "./pseudo-terminal.js";

const cwd = scratchFolder(afterAll);
const { sources, targets } = generate({ model: "er", nodes: 1500, density: 4 });
writeFileSync(join(cwd, "random.txt"), Array.from(sources, (source, arc) => `${source} ${targets[arc]}\n`).join(""));
writeFileSync(join(cwd, "ring.csv"), "source,target\na,b\nb,c\nc,a\n");
writeFileSync(join(cwd, "broken.gml"), "graph [ directed 1 node [ id 1 ] edge [ source 1");

const endless = ["random.txt", "--method", "anneal", "--time-limit", "600"];
const read = (name: string) => readFileSync(join(cwd, name), "utf8");

function expectVerified(graph: string, result: string): void {
  const { status, stdout, stderr } = feedarc(["verify", graph, result], { cwd });
  expect(status, stdout + stderr).toBe(0);
}

describe("in a terminal", () => {
  test("solves, pauses, resumes and saves a result that verifies", async () => {
    const app = launch(endless, { cwd });
    await app.sees(/temperature +[\d.]+/);
    await app.type("p", "paused");
    // Once the last events are in, a paused search sends the terminal nothing.
    let before = "";
    while (before !== app.output()) {
      before = app.output();
      await setTimeout(600);
    }
    await app.type("p", "solving");
    await app.type("s", "random.result.json");
    await app.type("\r", "✓ saved");
    const shownCost = /best ([\d,]+)/.exec(app.rows().join("\n"))?.[1].replaceAll(",", "");
    await app.type("q");
    expect(await app.exited).toBe(0);
    expect(app.isRestored()).toBe(true);
    expect(app.output()).not.toContain("\x1b[2J");
    expect(JSON.parse(read("random.result.json"))).toMatchObject({ cost: Number(shownCost), stoppedBy: "signal" });
    expectVerified("random.txt", "random.result.json");
  });

  test("races two methods, follows a resize, and asks before Ctrl-C loses a result", async () => {
    const app = launch(endless, { cwd, env: { NO_COLOR: "1", CI: "true" } });
    await app.sees("solving");
    await app.type("r\r", /anneal-classic +annealing +[\d,]+/);
    await app.type("x", /anneal-classic seed 1/);
    app.resize(130, 40);
    await app.sees(/╭─ Result ─+╮\n/);
    await app.sees(/q quit $/);
    expect(app.rows()[0]).toHaveLength(130);
    await app.type("\x03", "is not saved");
    await app.type("\x03");
    expect(await app.exited).toBe(130);
    expect(app.isRestored()).toBe(true);
    expect(app.output().replace("\x1b[0m", "")).not.toMatch(/\[\d+m/);
  });

  test("writes the best so far to -o on Ctrl-C", async () => {
    const app = launch([...endless, "-o", "interrupted.json"], { cwd });
    await app.sees(/best [\d,]+/);
    await app.type("\x03");
    expect(await app.exited).toBe(130);
    expectVerified("random.txt", "interrupted.json");
  });

  test("rescues the result when it is told to terminate", async () => {
    const app = launch(endless, { cwd, env: { TMPDIR: cwd } });
    await app.sees(/best [\d,]+/);
    app.kill("SIGTERM");
    expect(await app.exited).toBe(143);
    expect(app.isRestored()).toBe(true);
    expectVerified("random.txt", /written to (\S+)/.exec(app.output())?.[1] ?? "");
  });

  test("reports a bad file inside the app, then opens a bundled example and draws it", async () => {
    const app = launch(["broken.gml"], { cwd });
    await app.sees(/Cannot open the graph[\s\S]*broken\.gml/);
    await app.type("\r\t/shop\r", /\/shop 1\/1/);
    await app.type("\r", "proved optimal");
    await app.type("d", "shop-modules.svg");
    await app.type("\r", "Drew shop-modules.svg");
    expect(read("shop-modules.svg")).toContain("storefront");
  });

  test("takes keys from the terminal while the graph comes from a pipe", async () => {
    const app = launch(["-"], { cwd, shell: 'cat ring.csv | "$@"' });
    await app.sees("proved optimal");
    await app.type("qy");
    expect(await app.exited).toBe(0);
    expect(app.output()).toContain("standard input: cost 1 (optimal)");
  });
});

describe("without a terminal", () => {
  const run = (...args: string[]) => spawnSync(process.execPath, [dashboardCli, ...args], { cwd, encoding: "utf8" });

  test("prints plain progress and the summary", () => {
    const { status, stdout, stderr } = run("random.txt", "--effort", "fast", "-o", "plain.json");
    expect(status).toBe(0);
    expect(stderr).toMatch(/left to search|best/);
    expect(stdout).toContain("breaks every cycle");
    expect(stdout + stderr).not.toContain("\x1b");
    expectVerified("random.txt", "plain.json");
  });

  test.each([[[]], [["broken.gml"]], [["ring.csv", "-o", "ring.csv"]], [["ring.csv", "--seed", "x"]]])(
    "refuses %j",
    (args) => {
      const { status, stderr } = run(...args);
      expect(status).toBe(2);
      expect(stderr).toMatch(/^error: /);
    },
  );
});
