// What every reader of results gets, and gives.
import { ReadingLog, type ReadNotice } from "@feedarc/graph-core/internal";
import { Report, type Table } from "@feedarc/io-formats/internal";
import type { Contests, Rename } from "../contests.js";
import type { ReadResultsOptions } from "../options.js";

/** One pass over an input. */
export interface Session {
  readonly options: ReadResultsOptions;
  /** Words errors. What it logs is in the reading, and is also a notice. */
  readonly report: Report;
  /** What it logs is in the reading alone. */
  readonly account: ReadingLog;
  /** Those of the readers of tables and graphs, whose readings go to `account`. */
  readonly notices: ReadNotice[];
  readonly rename?: Rename;
}

export const sessionOf = (options: ReadResultsOptions, rename?: Rename): Session => ({
  options,
  report: new Report(options.fileName ?? "input"),
  account: new ReadingLog(),
  notices: [],
  rename,
});

/** A table, and which of its rows to use. A layout is recognised from all rows, whatever is chosen. */
export interface Sheet extends Session {
  readonly table: Table;
  readonly chosen: Uint8Array;
  /** The columns that have been given a role. */
  readonly used: Set<number>;
}

/** What a file was found to hold. */
export interface Results {
  contests: Contests;
  /** One line on how it was read. */
  description: string;
  /** Unplayed games, or blank ballots. */
  skipped: number;
  /** Rows that the conditions left out. */
  excluded?: number;
  /** The voters whose ballot leaves someone out. */
  partial?: number;
  isWeighted?: boolean;
  /** Then the weight `majority` names that column. */
  hasMajorityColumn?: boolean;
  /** The contests whose results must stand. */
  kept?: number[];
  /** It came from a graph's reader, which has applied `nodes` and `groupBy` and checked the names. */
  isGraph?: boolean;
}

export const notFor = (flag: string, what: string): string => `${flag} does not apply to ${what}. Leave it out.`;

/** A flag with its value, as a shell takes it. */
export const flagWith = (flag: string, value: string): string =>
  `${flag} ${/^[\p{L}\p{N}_.,/-]+$/u.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`}`;
