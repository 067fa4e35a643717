// Commands load this file at start-up, so it imports nothing heavy.
import type { NodeRows, RunOptions } from "@feedarc/graph-core";
import { type Declarations, omitOptions, RUN_OPTIONS } from "@feedarc/graph-core/internal-options";
import type { ReadOptions } from "@feedarc/io-formats";
import { READ_OPTIONS } from "@feedarc/io-formats/internal";
import { SEARCH_OPTIONS, type SolveOptions } from "@feedarc/solver/options";

export const LAYOUTS = ["games", "matrix", "choices", "ranks", "scores"] as const;

type FileOptions = Pick<ReadOptions, "format" | "header" | "delimiter" | "decimal" | "sheet" | "encoding">;

/** A column is given by its name, or by its number from 1. Several are given with commas between them. */
export interface ReadResultsOptions extends FileOptions {
  /** Default: recognised. */
  layout?: (typeof LAYOUTS)[number];
  winnerColumn?: string;
  loserColumn?: string;
  /** Is true for a draw. */
  drawColumn?: string;
  /** The two sides of a game: `home,away`. */
  sideColumns?: string;
  /** Their scores, in the same order. */
  scoreColumns?: string;
  /** Names the winner or its side, or holds a score such as `2-1`. */
  resultColumn?: string;
  /** That column's values for a win of the first side, a win of the second and a draw: `0,1,2`. */
  resultValues?: string;
  /** The choices or ranks of a ballot, or the question that a form's grid has. */
  ballotColumns?: string;
  /** For a row for each contest and entrant: the columns that together tell one ballot, race or task from another. */
  ballotBy?: string;
  /** Who is ranked in such a row. With `transpose`, the column that names the rows. */
  entrantColumn?: string;
  /** Its rank or time: the lowest is best. */
  rankColumn?: string;
  /** Or its score: the highest is best. */
  scoreColumn?: string;
  /** Each column is a ballot, and not each row. */
  transpose?: boolean;
  /** Those that a ballot does not list come `last` on it. Default: so if some ballot names only one, else `ignore`. */
  unlisted?: "last" | "ignore";
  /** Whether two rows that show one game from its two sides count `once`. Default: recognised. */
  mirrored?: "once" | "twice";
  /** Adds labels and attributes to the entrants, by id or name. */
  nodes?: NodeRows;
  /** Merges entrants by an attribute or a `/regex/`. */
  groupBy?: string | RegExp;
  /** How many games or voters a row stands for. */
  countColumn?: string;
  /** The same as `winnerColumn`, with `targetColumn` for `loserColumn`. */
  sourceColumn?: string;
  targetColumn?: string;
  /** `games` (the default), `margin`, `majority` or a column. */
  weight?: string;
  /** Use the column `weight`, `value`, `margin` or `count`. */
  weighted?: boolean;
  /** Use only the rows that meet all these conditions, such as `date>=2022-01-01`. */
  where?: string | readonly string[];
  /** The games that meet any of these conditions must not be overturned. */
  keepWhere?: string | readonly string[];
  /** Leave out the games of a side against itself, which are otherwise errors. */
  ignoreSelfLoops?: boolean;
  /** Turn every result round: the lower score wins, and the higher rank is the better. */
  reverse?: boolean;
  /** Used in messages, and as a hint for the format. */
  fileName?: string;
  /** Hears of what was assumed or left out. `console.warn` by default. */
  onNotice?: (notice: string) => void;
}

export interface RankOptions
  extends ReadResultsOptions,
    RunOptions,
    Pick<SolveOptions, "method" | "effort" | "timeLimit"> {
  /** Imagined games for every pair, split by the Bradley-Terry chances. 0 by default. */
  smooth?: number;
  /** `strength` gives the Bradley-Terry table. Default: the fewest `upsets`. */
  orderBy?: "upsets" | "strength";
  /** Adds the field `headToHead`. */
  headToHead?: boolean;
  /** The number of samples from which each place and strength gets a 95% interval. */
  bootstrap?: number;
  /** Pairs whose first must stand above their second. */
  keep?: Iterable<readonly [winner: string | number, loser: string | number]>;
}

const column = (help: string, value = "name") =>
  ({ type: "text", value, help, group: "Columns, by name or number:" }) as const;

export const READ_RESULTS_OPTIONS = {
  where: {
    type: "text",
    value: "condition",
    repeatable: true,
    help: "use only the rows that match, such as 'date>=2022-01-01'; may be repeated",
  },
  keepWhere: {
    type: "text",
    value: "condition",
    repeatable: true,
    help: "let the games that match stand, such as round=Final; may be repeated",
  },
  weight: {
    type: "text",
    help: "what an upset costs: games (the default), margin, a column, or majority for 1 a pair",
  },
  unlisted: {
    type: "choice",
    choices: ["last", "ignore"],
    help: "how a ballot ranks those it leaves out (default: last if some ballot names only one)",
  },
  mirrored: {
    type: "choice",
    choices: ["once", "twice"],
    help: "how a game counts that is listed for each side, if that is not recognised",
  },
  nodes: { type: "file", value: "table", help: "add labels and attributes to the entrants" },
  groupBy: { type: "text", value: "how", help: "merge entrants by a column of --nodes, or by a /regex/" },
  weighted: { type: "switch", help: "use the column weight, value, margin or count" },
  reverse: { type: "switch", help: "turn every result round, as where the lower score wins" },
  ignoreSelfLoops: { type: "switch", help: "leave out the games of a side against itself" },
  layout: { type: "choice", choices: LAYOUTS, help: "what the table holds, if it is not recognised" },
  transpose: { type: "switch", help: "each column is a ballot, as in a table of models by tasks" },
  winnerColumn: column("the winners"),
  loserColumn: column("the losers"),
  drawColumn: column("true for a draw"),
  sideColumns: column("the two sides, such as home,away", "a,b"),
  scoreColumns: column("their scores", "a,b"),
  resultColumn: column("the winner's name or side, or a score such as 2-1"),
  resultValues: column("that column's values for a win of each side and for a draw", "a,b,draw"),
  ballotColumns: column("the choices or ranks of a ballot, or a form's question", "a,b,..."),
  ballotBy: column("with a row for each entrant: what tells one ballot, race or task from another", "a,b,..."),
  entrantColumn: column("who is ranked in that row"),
  rankColumn: column("its rank or time, the lowest best"),
  scoreColumn: column("or its score, the highest best"),
  countColumn: column("how many games or voters a row stands for"),
  sourceColumn: column("the same as --winner-column"),
  targetColumn: column("the same as --loser-column"),
  format: READ_OPTIONS.format,
  header: READ_OPTIONS.header,
  delimiter: READ_OPTIONS.delimiter,
  decimal: READ_OPTIONS.decimal,
  sheet: READ_OPTIONS.sheet,
  encoding: READ_OPTIONS.encoding,
  fileName: { type: "text", recorded: false },
  onNotice: { type: "code" },
} as const satisfies Declarations<ReadResultsOptions>;

/** The options that turn results into a ranking. */
export const ORDER_OPTIONS = {
  orderBy: {
    type: "choice",
    choices: ["upsets", "strength"],
    help: "order by the fewest upsets (the default), or by Bradley-Terry strength",
  },
  headToHead: { type: "switch", group: "Output:", help: "also give what each entrant won against each other" },
  smooth: {
    type: "number",
    min: 0,
    max: 1e6,
    value: "games",
    help: "add imagined games to every pair, for a steadier order with a few more upsets",
  },
  bootstrap: {
    type: "whole",
    min: 1,
    max: 100_000,
    help: "give each place and strength a 95% interval, from this many samples",
  },
  keep: { type: "file", help: "list of winners and losers whose results must stand" },
  method: SEARCH_OPTIONS.method,
  effort: SEARCH_OPTIONS.effort,
  timeLimit: SEARCH_OPTIONS.timeLimit,
  ...RUN_OPTIONS,
} as const satisfies Declarations<Omit<RankOptions, keyof ReadResultsOptions> & { threads?: number }>;

export const RANK_OPTIONS = { ...ORDER_OPTIONS, ...READ_RESULTS_OPTIONS } as const;

/** Those that leave a command of graphs to read a file as results. To name ends or nodes is to mean a graph. */
export const LEAGUE_OPTIONS = omitOptions(
  { sourceColumn: true, targetColumn: true, nodes: true, groupBy: true },
  RANK_OPTIONS,
);
