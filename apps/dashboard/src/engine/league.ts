// A file of results or ballots, and the rankings found for it.
import { existsSync } from "node:fs";
import { checkOutputPaths, counted, hasInputBeyond, jsonPieces } from "@feedarc/cli-kit";
import { InputError, type RunOptions } from "@feedarc/graph-core";
import { pickOptions, recordOptions } from "@feedarc/graph-core/internal";
import { readArcList, writeFileAtomic } from "@feedarc/io-formats/node";
import {
  type RankingTable,
  type RankOptions,
  type RankResult,
  rankingMarkdown,
  rankingTable,
  upsetTable,
} from "@feedarc/ranking";
import { rankFile } from "@feedarc/ranking/node";
import { LEAGUE_OPTIONS, RANK_OPTIONS, READ_RESULTS_OPTIONS } from "@feedarc/ranking/options";
import { showable } from "../text/names.js";
import { number } from "../text/numbers.js";
import { pageOf } from "./pages.js";
import {
  type Field,
  type Flags,
  type LeagueList,
  NAME_COLUMNS,
  type Page,
  type Range,
  type ResultSummary,
  type SolveRequest,
  type WriteReport,
} from "./protocol.js";

const NO_HIERARCHY = { feedbackArcs: 0, levels: 0, profile: [], largestLevel: 0, topLevels: [] };

/** Whether a flag makes sense only for a graph, and so says that the file is to be read as one. */
export const asksForGraph = (flags: Flags): boolean =>
  Boolean(flags.output || flags.start || flags.certificate) || hasInputBeyond(flags, LEAGUE_OPTIONS);

export class League {
  private result: RankResult | undefined;
  private tables: Record<LeagueList, RankingTable> | undefined;

  constructor(
    private readonly path: string,
    private readonly flags: Flags,
  ) {}

  async rank({ methods: [method], seed }: SolveRequest, live: RunOptions): Promise<ResultSummary> {
    const { path, flags } = this;
    const keep = flags.keep === undefined ? undefined : await readArcList(flags.keep);
    const onNotice = (message: string) => live.onProgress?.({ type: "notice", seconds: 0, message });
    const options = { ...pickOptions<RankOptions>(RANK_OPTIONS, flags), keep, method, seed, onNotice };
    const result = await rankFile(path, { ...options, ...live });
    const tables = { places: rankingTable(result), upsets: upsetTable(result, Number.POSITIVE_INFINITY) };
    this.result = result;
    this.tables = tables;
    const { cost, lowerBound, optimal, seconds, stoppedBy } = result;
    const league = { facts: factsOf(result), headers: { places: tables.places.header, upsets: tables.upsets.header } };
    return { id: 0, cost, lowerBound, optimal, seconds, stoppedBy, ...NO_HIERARCHY, league };
  }

  /** A query leaves the rows with a matching name. */
  rows(list: LeagueList, range: Range): Page<string[]> {
    const { header = [], rows = [] } = this.tables?.[list] ?? {};
    const query = range.query.toLowerCase();
    const named = header.flatMap((name, column) => (NAME_COLUMNS.includes(name) ? column : []));
    const matching = rows.filter((row) => named.some((column) => String(row[column]).toLowerCase().includes(query)));
    return pageOf(matching, range, (row) =>
      row.map((cell) => (typeof cell === "number" ? number(cell) : showable(cell))),
    );
  }

  async write(kind: "save" | "draw", path: string, replace: boolean): Promise<WriteReport> {
    checkOutputPaths(path, kind === "save" ? [".json", ".md"] : [".svg", ".png"], [this.path, this.flags.keep]);
    if (!replace && existsSync(path)) return { written: false, notices: [] };
    await writeFileAtomic(path, await this.contentsOf(path));
    return { written: true, notices: [] };
  }

  /** What `feedarc rank` writes to a file of this name. */
  private async contentsOf(path: string): Promise<string | Iterable<string | Uint8Array> | Uint8Array> {
    const { result, flags } = this;
    if (!result) throw new InputError("There is no ranking yet.");
    if (/\.md$/i.test(path)) return rankingMarkdown(result);
    if (/\.json$/i.test(path)) return jsonPieces({ ...result, input: recordOptions(READ_RESULTS_OPTIONS, flags) });
    const [{ rankingChart }, { pictureBytes }] = await Promise.all([
      import("@feedarc/ranking/chart"),
      import("@feedarc/viz-layout/node"),
    ]);
    return pictureBytes(rankingChart(result), path);
  }
}

function factsOf({ cost, lowerBound, optimal, baselines, read, ranking, groups }: RankResult): Field[] {
  const ofGames = read.kind === "games";
  const size = [
    counted(read.count, ofGames ? "game" : "ballot"),
    counted(ranking.length, ofGames ? "entrant" : "candidate"),
    read.skipped > 0 && `${number(read.skipped)} skipped`,
    read.excluded > 0 && `${number(read.excluded)} left out`,
    groups > 1 && `${number(groups)} groups that never met`,
  ];
  const bound = optimal ? "optimal" : `no order has fewer than ${number(lowerBound)}`;
  return [
    ["read as", showable(read.description)],
    ["results", size.filter(Boolean).join(", ")],
    ["upsets", `${number(cost)} of ${number(read.weight)}; ${bound}`],
    ["others", `by wins ${number(baselines.wins)}, by Bradley-Terry ${number(baselines.bradleyTerry)}`],
  ];
}
