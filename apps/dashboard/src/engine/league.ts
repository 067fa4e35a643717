// A file of results or ballots, and the rankings found for it.
import { type Account, type Accounted, counted, optimalFor, readProblem, resultOptionsOf } from "@feedarc/commands";
import { COMMANDS } from "@feedarc/commands/registry";
import { InputError } from "@feedarc/graph-core";
import { pickOptions } from "@feedarc/graph-core/internal-options";
import { type RankingTable, type RankResult, rankingTable, upsetTable } from "@feedarc/ranking";
import { rootContext } from "@feedarc/runtime/node";
import { showable } from "../text/names.js";
import { number } from "../text/numbers.js";
import { answerLive, type Live, type Opened, writeOutput } from "./calls.js";
import { pageOf } from "./pages.js";
import {
  type Field,
  type LeagueList,
  NAME_COLUMNS,
  type Page,
  type Range,
  type ResultSummary,
  type SolveRequest,
  type WriteReport,
} from "./protocol.js";

const NO_HIERARCHY = { feedbackArcs: 0, levels: 0, profile: [], largestLevel: 0, topLevels: [] };

export class League {
  private found: Accounted<{ result: RankResult }> | undefined;
  private tables: Record<LeagueList, RankingTable> | undefined;

  constructor(private readonly opened: Opened) {}

  async rank({ methods: [method], seed }: SolveRequest, live: Live): Promise<ResultSummary> {
    const { input, flags } = this.opened;
    const options = { ...pickOptions<object>(resultOptionsOf(COMMANDS.rank), flags), method, seed };
    this.found = await answerLive<{ result: RankResult }>(
      await readProblem(COMMANDS.rank, input, options, rootContext()),
      live,
    );
    const { result } = this.found;
    const tables = { places: rankingTable(result), upsets: upsetTable(result, Number.POSITIVE_INFINITY) };
    this.tables = tables;
    const { cost, lowerBound, optimal, seconds, stoppedBy, reading } = result;
    const league = { facts: factsOf(result), headers: { places: tables.places.header, upsets: tables.upsets.header } };
    return { id: 0, cost, lowerBound, optimal, seconds, stoppedBy, reading, ...NO_HIERARCHY, league };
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

  write(path: string, replace: boolean): Promise<WriteReport> {
    const { found } = this;
    if (!found) throw new InputError("There is no ranking yet.");
    return writeOutput(COMMANDS.rank, this.opened, { path, replace }, () => found);
  }
}

function factsOf({
  cost,
  lowerBound,
  optimal,
  baselines,
  read,
  ranking,
  groups,
  reading,
}: RankResult & Partial<Account>): Field[] {
  const ofGames = read.kind === "games";
  const size = [
    counted(read.count, ofGames ? "game" : "ballot"),
    counted(ranking.length, ofGames ? "entrant" : "candidate"),
    read.skipped > 0 && `${number(read.skipped)} skipped`,
    read.excluded > 0 && `${number(read.excluded)} left out`,
    groups > 1 && `${number(groups)} groups that never met`,
  ];
  const bound = optimal ? optimalFor({ reading }) : `no order has fewer than ${number(lowerBound)}`;
  return [
    ["read as", showable(read.description)],
    ["results", size.filter(Boolean).join(", ")],
    ["upsets", `${number(cost)} of ${number(read.weight)}; ${bound}`],
    ["others", `by wins ${number(baselines.wins)}, by Bradley-Terry ${number(baselines.bradleyTerry)}`],
  ];
}
