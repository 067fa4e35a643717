import type { Cell } from "@feedarc/cli-kit";
import type { BatchFolder } from "../folder/folder.js";
import type { Row } from "../folder/rows.js";

/** One of the paper's figures or tables, made from the finished tasks of a batch. */
export type Figure = (rows: Row[], folder: BatchFolder) => { markdown: string; plots: Record<string, string> };

export function markdownTable(title: string, header: readonly string[], rows: readonly Cell[][]): string {
  const line = (cells: readonly Cell[]) => `| ${cells.map((cell) => cell ?? "").join(" | ")} |\n`;
  return `## ${title}\n\n${[header, header.map(() => "---"), ...rows].map(line).join("")}\n`;
}
