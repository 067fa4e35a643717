import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { spawn } from "@lydell/node-pty";
import { beforeAll, describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { apps, root } from "../workspace.js";
import { HARD_ARCS, PROVED_BY_HIGHS } from "./hard-graph.js";
import { tarballOf } from "./install-alone.js";
import { QUICK, run, userEnvironment } from "./run.js";

// As docs/install.md gives them. A global install keeps each app's dependencies apart. Git installs the last commit.
const ROUTES = {
  tarballs: apps.map(tarballOf),
  git: ["--install-links", `git+${pathToFileURL(root.folder)}`],
};

describe.each(Object.entries(ROUTES))("the apps, installed from %s", (route, sources) => {
  const cwd = join(inject("scratch"), route);
  const prefix = join(cwd, "global");

  beforeAll(async () => {
    mkdirSync(join(prefix, "lib"), { recursive: true });
    await run(cwd, "npm", ["install", "--global", "--prefix", prefix, ...QUICK, ...sources]);
    writeFileSync(join(cwd, "hard.txt"), HARD_ARCS.map((arc) => `${arc.join(" ")}\n`).join(""));
    writeFileSync(join(cwd, "ring.txt"), "a b\nb c\nc a\n");
    writeFileSync(join(cwd, "jobs.yaml"), "jobs: [{ command: solve, graphs: [ring.txt] }]\n");
  });

  describe.each(inject("nodes"))("on Node $major", ({ major, bin }) => {
    const env = { ...userEnvironment(bin), TERM: "xterm-256color" };
    const feedarc = (line: string) => run(cwd, join(prefix, "bin/feedarc"), line.split(" "), env);

    test("that is the Node that runs them", async () => {
      expect(await run(cwd, "env", ["node", "--version"], env)).toMatch(`v${major}.`);
    });

    test("feedarc solves on threads, and proves with HiGHS", async () => {
      const proved = JSON.parse(await feedarc("solve hard.txt --weighted --method exact --threads 2 --json"));
      expect(proved).toMatchObject(PROVED_BY_HIGHS);
      for (const method of ["anneal --effort fast", "bpd-e --levels 10 --epsilon 0.05"]) {
        await feedarc(`solve hard.txt --weighted --method ${method} --threads 2 -o result.json`);
        const { cost } = JSON.parse(await feedarc("verify hard.txt result.json --json"));
        expect(cost).toBeGreaterThanOrEqual(proved.cost);
      }
    });

    test("feedarc draws a PNG with its own font", async () => {
      const draw = async (title: string) => {
        await feedarc(`draw ring.txt --title ${title} -o ring.png`);
        return readFileSync(join(cwd, "ring.png"));
      };
      const png = await draw("ab");
      expect(png.toString("latin1", 1, 4)).toBe("PNG");
      // Without a font, the two pictures would be the same.
      expect(png.equals(await draw("ba"))).toBe(false);
    });

    test("feedarc runs a batch", async () => {
      await feedarc(`batch jobs.yaml --out batch-${major}`);
      expect(readFileSync(join(cwd, `batch-${major}/summary.csv`), "utf8")).toContain("ring.txt");
    });

    test("the dashboard opens in a terminal, proves and quits", async () => {
      const output = `dashboard-${major}.json`;
      const args = ["hard.txt", "--weighted", "--method", "exact", "-o", output];
      const terminal = spawn(join(prefix, "bin/feedarc-dashboard"), args, { cwd, env, cols: 100, rows: 30 });
      let screen = "";
      let exitCode: number | undefined;
      terminal.onData((data) => {
        screen += data;
      });
      terminal.onExit((exit) => {
        exitCode = exit.exitCode;
      });
      onTestFinished(() => {
        if (exitCode === undefined) terminal.kill("SIGKILL");
      });
      const patience = { timeout: 120_000 };
      await vi.waitFor(() => {
        expect(screen).toContain("\x1b[?1049h");
        expect(screen).toMatch(/optimal/);
        expect(JSON.parse(readFileSync(join(cwd, output), "utf8"))).toMatchObject(PROVED_BY_HIGHS);
      }, patience);
      terminal.write("q");
      await vi.waitFor(() => expect(exitCode).toBe(0), patience);
    });
  });
});
