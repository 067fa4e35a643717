// Runs the job files of examples/paper, prints the paper's figures as Markdown, and draws its plots.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { EXIT, runProgram } from "@feedarc/cli-kit";
import { InputError } from "@feedarc/graph-core";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import { Argument, Command, Option } from "commander";
import { BatchFolder } from "../folder/folder.js";
import { readRows } from "../folder/rows.js";
import { density } from "./density.js";
import { modelE, modelR } from "./models.js";
import { ranks, tableOne } from "./networks.js";

const FIGURES = { "table-1": tableOne, ranks, density, "model-e": modelE, "model-r": modelR };
type Name = keyof typeof FIGURES;
const NAMES = Object.keys(FIGURES) as Name[];
const NEED_NETWORKS: Name[] = ["table-1", "ranks"];
const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

interface Flags {
  out: string;
  size: string;
  plots?: string;
  jobs?: string;
  networks?: string;
  run: boolean;
}

async function reproduce(names: Name[], flags: Flags): Promise<void> {
  const { out, size, plots = join(out, "plots"), jobs = join(ROOT, "examples/paper", size) } = flags;
  const networks = flags.networks ?? join(process.env.FEEDARC_DATA ?? join(ROOT, "../shared/data"), "paper");
  const cli = join(ROOT, "apps/batch/dist/cli.js");
  if (flags.run && !existsSync(cli)) throw new InputError("feedarc is not built. Run `npm run build` first.");
  mkdirSync(plots, { recursive: true });
  for (const name of names.length > 0 ? names : NAMES) {
    const folder = new BatchFolder(join(out, name));
    if (flags.run && NEED_NETWORKS.includes(name) && !existsSync(networks)) {
      process.stderr.write(`Skipped ${name}: ${networks} is missing. Name the networks' folder with --networks.\n`);
      continue;
    }
    if (flags.run) {
      const batch = [cli, "batch", join(jobs, `${name}.yaml`), "--out", folder.path, "--base", networks];
      const { status } = spawnSync(process.execPath, batch, { stdio: ["ignore", 2, 2] });
      if (status !== EXIT.done) process.exitCode = status ?? EXIT.interrupted;
      if (status !== EXIT.done && status !== EXIT.failed) return;
    }
    const rows = readRows(folder, folder.tasks());
    const done = rows.filter(({ status }) => status === "done");
    const figure = FIGURES[name](done, folder);
    process.stdout.write(figure.markdown);
    if (done.length < rows.length)
      process.stdout.write(`Only ${done.length} of ${rows.length} tasks have finished.\n\n`);
    for (const [file, svg] of Object.entries(figure.plots)) await writeFileAtomic(join(plots, file), svg);
  }
}

await runProgram(
  new Command("paper")
    .description("Reproduce the figures of Zhao and Zhou (2016). Running it again does only what is missing.")
    .addArgument(new Argument("[figures...]", "all by default").choices(NAMES))
    .requiredOption("--out <folder>", "the folder for the batches")
    .addOption(new Option("--size <size>", "minutes, or the paper's size").choices(["quick", "full"]).default("quick"))
    .option("--plots <folder>", "the folder for the SVG plots (default: plots, under --out)")
    .option("--networks <folder>", "the folder of the real networks (default: paper, under FEEDARC_DATA)")
    .option("--jobs <folder>", "your own versions of the job files, instead of --size")
    .option("--no-run", "use the batches under --out as they are")
    .action(reproduce),
);
