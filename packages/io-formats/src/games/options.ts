import type { Table } from "../table/records.js";

type ColumnOption = "winnerColumn" | "loserColumn" | "sourceColumn" | "targetColumn" | "drawColumn" | "resultColumn";

/** A table that may list games, and the columns that its reader has named. */
export interface GameTable {
  readonly table: Table;
  readonly options: Partial<Record<ColumnOption | "sideColumns" | "scoreColumns" | "resultValues", string>>;
}
