// Runs the job files of examples/paper, prints the paper's figures as Markdown, and draws its plots.
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { interruptSignal } from "@feedarc/cli-kit";
import { dataFolder, repositoryRoot } from "@feedarc/config/testing";
import { InputError } from "@feedarc/graph-core";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import { readBatch, runBatch } from "./batches.js";
import type { Figure, Finished } from "./figure.js";
import { density } from "./figures/density.js";
import { modelE, modelR } from "./figures/models.js";
import { ranks, tableOne } from "./figures/networks.js";
import { folderNameOf, isChosen, type Job, rowOfTask, rowsOf } from "./rows.js";

export const FIGURES: Record<string, Figure> = {
  "table-1": tableOne,
  ranks,
  density,
  "model-e": modelE,
  "model-r": modelR,
};

export interface Flags {
  out?: string;
  size: "quick" | "full";
  full?: string[];
  budget?: number;
  listRows?: boolean;
  plots?: string;
  jobs?: string;
  fullJobs?: string;
  networks?: string;
  run: boolean;
}

/** One row of a figure at the paper's size. It is a batch of its own, so it can be finished without the others. */
interface FullRow {
  figure: string;
  name: string;
  jobs: Job[];
}

const say = (text: string) => process.stderr.write(`${text}\n`);
const titleOf = ({ figure, name }: FullRow): string => `${figure} ${name}`;
const folderOf = (out: string, { figure, name }: FullRow): string => join(out, "full", figure, folderNameOf(name));

/** In the order in which they were asked for. */
function chosenRows(rows: readonly FullRow[], texts: readonly string[]): FullRow[] {
  const matches = texts.map((text) => rows.filter((row) => isChosen(titleOf(row), text)));
  const unmatched = texts.find((_, index) => matches[index].length === 0);
  if (unmatched !== undefined) throw new InputError(`No row matches --full ${unmatched}. --list-rows shows them.`);
  return [...new Set(matches.flat())];
}

async function runRow(row: FullRow, out: string, networks: string, signal: AbortSignal): Promise<void> {
  const missing = row.jobs.flatMap(({ graphs = [] }) => graphs).find((file) => !existsSync(join(networks, file)));
  if (missing) return void say(`Skipped ${titleOf(row)}: ${networks} has no ${missing}.`);
  if (signal.aborted) return;
  say(`At the paper's size: ${titleOf(row)}`);
  const folder = folderOf(out, row);
  mkdirSync(folder, { recursive: true });
  await writeFileAtomic(join(folder, "jobs.json"), JSON.stringify({ jobs: row.jobs }));
  await runBatch(join(folder, "jobs.json"), folder, networks, signal);
}

/** A row at the paper's size replaces the smaller one once all its tasks are done. */
async function present(name: string, fullRows: readonly FullRow[], out: string, isFullSize: boolean) {
  const figure = FIGURES[name];
  const { tasks, finished } = await readBatch(join(out, name));
  const doneIds = new Set(finished.map(({ task }) => task.id));
  const unfinished = new Set(tasks.filter(({ id }) => !doneIds.has(id)).map((task) => rowOfTask(figure, task)));
  const byRow = new Map<string, Finished[]>();
  for (const each of finished) {
    const row = rowOfTask(figure, each.task);
    if (!byRow.get(row)?.push(each)) byRow.set(row, [each]);
  }
  const atFullSize = new Set(isFullSize ? [...byRow.keys()].filter((row) => !unfinished.has(row)) : []);
  const notes =
    finished.length < tasks.length ? [`Only ${finished.length} of ${tasks.length} tasks have finished.`] : [];
  for (const row of fullRows.filter((each) => each.figure === name)) {
    const full = await readBatch(folderOf(out, row));
    if (full.tasks.length === 0) continue;
    if (full.finished.length < full.tasks.length) {
      notes.push(`${row.name} has ${full.finished.length} of its ${full.tasks.length} tasks at the paper's size.`);
      continue;
    }
    byRow.set(row.name, full.finished);
    atFullSize.add(row.name);
  }
  if (byRow.size === 0) return { markdown: `No task of ${name} has finished.\n\n`, plots: {} };
  const rest = atFullSize.size < byRow.size ? " The other rows are smaller." : "";
  notes.unshift(
    atFullSize.size > 0
      ? `At the paper's size: ${[...atFullSize].join("; ")}.${rest}`
      : "No row is at the paper's size.",
  );
  const { markdown, plots } = figure.draw([...byRow.values()].flat());
  return { markdown: `${markdown}${notes.join(" ")}\n\n`, plots };
}

export async function reproduce(given: string[], flags: Flags): Promise<void> {
  const { out, size, budget, networks = join(dataFolder, "paper") } = flags;
  const examples = join(repositoryRoot, "examples/paper");
  const { fullJobs = join(examples, "full"), jobs = size === "full" ? fullJobs : join(examples, size) } = flags;
  const all = given.length > 0 ? given : Object.keys(FIGURES);
  const fullRows = all.flatMap((figure) =>
    [...rowsOf(FIGURES[figure], join(fullJobs, `${figure}.yaml`))].map(([name, jobs]) => ({ figure, name, jobs })),
  );
  if (flags.listRows) return void process.stdout.write(fullRows.map((row) => `${titleOf(row)}\n`).join(""));
  if (!out) throw new InputError("Name a folder for the batches with --out.");
  const chosen = chosenRows(fullRows, flags.full ?? []);
  const names = all.filter((name) => {
    const isMissing = flags.run && FIGURES[name].needsNetworks && !existsSync(networks);
    if (isMissing) say(`Skipped ${name}: ${networks} is missing. Name the networks' folder with --networks.`);
    return !isMissing;
  });

  if (flags.run) {
    const stop = new AbortController();
    interruptSignal().addEventListener("abort", () => stop.abort());
    const timer = budget ? setTimeout(() => stop.abort(), 1000 * budget) : undefined;
    try {
      for (const name of names) await runBatch(join(jobs, `${name}.yaml`), join(out, name), networks, stop.signal);
      for (const row of chosen) await runRow(row, out, networks, stop.signal);
    } finally {
      clearTimeout(timer);
    }
    if (stop.signal.aborted) say("Stopped before all was done. The same command goes on from here.");
  }
  const { plots: plotFolder = join(out, "plots") } = flags;
  mkdirSync(plotFolder, { recursive: true });
  for (const name of names) {
    const { markdown, plots } = await present(name, fullRows, out, jobs === fullJobs);
    process.stdout.write(markdown);
    for (const [file, svg] of Object.entries(plots)) await writeFileAtomic(join(plotFolder, file), svg);
  }
}
