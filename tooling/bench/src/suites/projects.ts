import { existsSync } from "node:fs";
import { join } from "node:path";
import { feedarcCli } from "@feedarc/config/testing";
import { timeProcess } from "../process.js";
import { atLeast, atMost, between, type Figures, type Row, required, type Suite } from "../suite.js";

interface Checked {
  graph: { nodes: number; arcs: number };
  crashes: { file: string; line: number; name: string }[];
  moves: { frees: number }[];
}

const check = (folder: string, ...flags: string[]) =>
  timeProcess(process.execPath, [feedarcCli, "check", folder, ...flags], { exitCodes: [0, 1] });

function row(repository: string, sources: string, targets: (result: Checked, folder: string) => Figures): Row {
  return {
    name: `${repository}, ${sources}`,
    run(bench): Figures {
      const folder = join(process.env.FEEDARC_PROJECTS ?? bench.scratch("none"), repository.split("/")[1], sources);
      if (bench.smoke || !existsSync(folder)) return { skipped: "not in FEEDARC_PROJECTS" };
      const { stdout, seconds } = check(folder, "--json");
      const result: Checked = JSON.parse(stdout);
      const crashes = new Set(result.crashes.map(({ file, line, name }) => `${file}:${line} ${name}`)).size;
      const freed = result.moves.slice(0, 3).reduce((sum, { frees }) => sum + frees, 0);
      const { nodes, arcs } = result.graph;
      const figures = { modules: nodes, imports: arcs, crashes, "freed by three moves": freed, seconds };
      return { ...figures, ...targets(result, folder) };
    },
  };
}

function countNotes(folder: string): number {
  const { stdout, stderr } = check(folder, "--no-annotations");
  const account = stdout.slice(stdout.search(/^(Unread|Assumed|Left out) |$(?![\s\S])/m));
  return `${stderr}${account}`.split("\n").filter(Boolean).length;
}

export const projects: Suite = {
  description:
    "`feedarc check` on GitHub repositories with nothing installed. FEEDARC_PROJECTS names the folder that holds " +
    "their clones, each under its repository's name.",
  rows: () => [
    row("excalidraw/excalidraw", "packages", ({ crashes, moves }) => ({
      "freed by three moves": atLeast(
        moves.slice(0, 3).reduce((sum, { frees }) => sum + frees, 0),
        80,
      ),
      "COLOR_PALETTE found": required(crashes.some(({ name }) => name === "COLOR_PALETTE")),
    })),
    row("umami-software/umami", "src", ({ crashes }) => ({ crashes: atMost(crashes.length, 0) })),
    row("huntabyte/bits-ui", "packages/bits-ui", ({ graph }) => ({ imports: between(graph.arcs, 1250, 1330) })),
    row("hoppscotch/hoppscotch", ".", (_, folder) => ({ "lines of notes": atMost(countNotes(folder), 20) })),
  ],
};
