import type { Cell } from "@feedarc/commands";
import type { Row } from "@feedarc/jobs";

/** A finished task. */
export interface Finished extends Row {
  result(): unknown;
}

/** What tells the rows of a figure apart. `graph` is a file or an ensemble. */
export type Place = Partial<Record<"graph" | "nodes" | "density" | "gammaOut" | "method" | "levels" | "beta", unknown>>;

/** One of the paper's figures or tables. */
export interface Figure {
  needsNetworks?: boolean;
  /** The settings by which a job is split into rows. */
  rowKeys: readonly (keyof Place)[];
  rowName(place: Place): string;
  draw(tasks: Finished[]): { markdown: string; plots: Record<string, string> };
}

export function markdownTable(title: string, header: readonly string[], rows: readonly Cell[][]): string {
  const line = (cells: readonly Cell[]) => `| ${cells.map((cell) => cell ?? "").join(" | ")} |\n`;
  return `## ${title}\n\n${[header, header.map(() => "---"), ...rows].map(line).join("")}\n`;
}
