import {
  checkOutputPaths,
  checkOutputs,
  createReporter,
  interruptSignal,
  type OutputFlags,
  type ProgressFlags,
  type Table,
  writeReport,
} from "@feedarc/cli-kit";
import type { RunOptions } from "@feedarc/graph-core";
import { pickOptions, recordOptions } from "@feedarc/graph-core/internal";
import { readFile } from "@feedarc/io-formats/internal-node";
import { readArcList, writeFileAtomic } from "@feedarc/io-formats/node";
import { type RankOptions, type RankResult, rankingMarkdown } from "@feedarc/ranking";
import { rank } from "@feedarc/ranking/node";
import { RANK_OPTIONS, READ_RESULTS_OPTIONS } from "@feedarc/ranking/options";
import { formatRanking } from "./rank-text.js";

export interface RankFlags extends Omit<RankOptions, "keep">, OutputFlags, ProgressFlags {
  keep?: string;
  threads?: number;
  markdown?: boolean;
  top?: number;
  chart?: string;
}

interface Live extends Pick<RunOptions, "signal" | "onProgress"> {
  notice(message: string): void;
}

const PICTURES = [".svg", ".png"];

/** What --json prints. `live.signal` is first looked at once the file is read. */
export async function answerRank(path: string, flags: RankFlags, live: Live): Promise<RankResult & { input: object }> {
  const keep = flags.keep === undefined ? undefined : await readArcList(flags.keep);
  const result = await readFile(path, async (blocks, fileName) => {
    const parts: Uint8Array[] = [];
    for await (const block of blocks) parts.push(block);
    const { signal, onProgress, notice: onNotice } = live;
    const options = pickOptions<RankOptions>(RANK_OPTIONS, flags);
    return rank(Buffer.concat(parts), { ...options, keep, fileName, signal, onProgress, onNotice });
  });
  return { ...result, input: recordOptions(READ_RESULTS_OPTIONS, flags) };
}

export async function runRank(path: string, flags: RankFlags): Promise<void> {
  checkOutputs(flags, [".md", ...PICTURES], [path, flags.keep]);
  checkOutputPaths(flags.chart, PICTURES, [path]);
  const { notice, onProgress, done } = createReporter(flags);
  const live: Live = {
    notice,
    onProgress,
    // Until the input is there, Ctrl-C simply ends the process.
    get signal() {
      return interruptSignal();
    },
  };
  const result = await answerRank(path, flags, live).finally(done);
  const markdown = (): string => rankingMarkdown(result);
  const picture = async (name: string): Promise<Uint8Array> => {
    const [{ rankingChart }, { pictureBytes }] = await Promise.all([
      import("@feedarc/ranking/chart"),
      import("@feedarc/viz-layout/node"),
    ]);
    return pictureBytes(rankingChart(result, { top: flags.top }), name);
  };
  if (flags.json || flags.csv || flags.markdown) notice(`read as ${result.read.description}.`);
  if (flags.chart !== undefined) await writeFileAtomic(flags.chart, await picture(flags.chart));
  const files = { ".md": markdown, ".svg": () => picture("chart.svg"), ".png": () => picture("chart.png") };
  const text = flags.markdown ? markdown() : formatRanking(result, flags.top);
  await writeReport({ json: result, table: csvTable(result), text, files }, flags);
}

/** A range takes two columns, since a spreadsheet would read 3-5 as a date. */
function csvTable({ ranking, groups }: RankResult): Table {
  const [{ key, interval }] = ranking;
  const header = ["place", "id", "wins", "draws", "losses", "strength", "highest", "lowest"];
  if (interval) header.push("intervalHighest", "intervalLowest");
  if (groups > 1) header.push("group");
  if (key !== undefined) header.push("key");
  const rows = ranking.map(({ place, id, wins, draws, losses, strength, range, interval = [], group, key }) =>
    [place, id, wins, draws, losses, strength, ...range, ...interval, group, key].filter((cell) => cell !== undefined),
  );
  return { header, rows };
}
