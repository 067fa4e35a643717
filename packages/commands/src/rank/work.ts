import { headToHeadTable, type RankOptions, type RankResult, rankingMarkdown } from "@feedarc/ranking";
import { rank } from "@feedarc/ranking/node";
import type { Work } from "../definition.js";
import type { ResultsSource } from "../source/results.js";
import type { Table } from "../text/table.js";
import { formatRanking } from "./summary.js";

interface Display {
  top?: number;
  csv?: boolean;
  markdown?: boolean;
}

export const work: Work<ResultsSource, RankOptions, { result: RankResult }, Display> = {
  run: async (source, options) => ({ result: await rank(source.data, { ...source.options, ...options }) }),
  conclude({ result }, { csv, markdown, notify }) {
    // The summary and the JSON say it themselves.
    if (csv || markdown) notify({ code: "read-as", text: `read as ${result.read.description}.` });
  },
  outputs: {
    summary: ({ result }, { top }) => formatRanking(result, top),
    csv: ({ result }) => (result.headToHead ? headToHeadTable(result) : csvTable(result)),
    markdown: ({ result }) => rankingMarkdown(result),
    chart: async ({ result }, { top }) => ({
      svg: (await import("@feedarc/ranking/chart")).rankingChart(result, { top }),
    }),
  },
};

/** A range takes two columns, since a spreadsheet would read 3-5 as a date. */
function csvTable({ ranking, groups }: RankResult): Table {
  const [{ key, interval, strengthInterval }] = ranking;
  const header = ["place", "id", "wins", "draws", "losses", "strength", "highest", "lowest"];
  if (interval) header.push("intervalHighest", "intervalLowest");
  if (groups > 1) header.push("group");
  if (key !== undefined) header.push("key");
  if (strengthInterval) header.push("strengthLowest", "strengthHighest");
  const rows = ranking.map(
    ({ place, id, wins, draws, losses, strength, range, interval = [], group, key, strengthInterval = [] }) =>
      [place, id, wins, draws, losses, strength, ...range, ...interval, group, key, ...strengthInterval].filter(
        (cell) => cell !== undefined,
      ),
  );
  return { header, rows };
}
