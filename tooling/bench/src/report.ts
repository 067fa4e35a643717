import { type Figures, formatFigure, type Judged } from "./suite.js";

export interface RowReport {
  name: string;
  figures: Figures;
  /** Empty where the row has no target. */
  verdict: "met" | "missed" | "failed" | "";
  error?: string;
}

export interface SuiteReport {
  name: string;
  description: string;
  rows: RowReport[];
}

const isJudged = (figure: Figures[string] | undefined): figure is Judged => typeof figure === "object";

export function verdictOf(figures: Figures): RowReport["verdict"] {
  const judged = Object.values(figures).filter(isJudged);
  if (judged.length === 0) return "";
  return judged.every(({ met }) => met) ? "met" : "missed";
}

function cellOf(figure: Figures[string] | undefined = ""): string {
  if (!isJudged(figure)) return typeof figure === "number" ? formatFigure(figure) : figure;
  return figure.met ? cellOf(figure.value) : `**${cellOf(figure.value)}**`;
}

/** "31 of 33 met; proved: 28 of 33". */
function tally(rows: readonly RowReport[], columns: readonly string[]): string {
  const judged = rows.filter((row) => row.verdict !== "");
  const parts =
    judged.length > 0 ? [`${judged.filter((row) => row.verdict === "met").length} of ${judged.length} met`] : [];
  for (const column of columns) {
    const count = (word: string) => rows.filter((row) => row.figures[column] === word).length;
    if (count("yes") + count("no") > 0) parts.push(`${column}: ${count("yes")} of ${rows.length}`);
  }
  return parts.length > 0 ? `\n${parts.join("; ")}.\n` : "";
}

/** A Markdown table. Each judged column is followed by its target, and a figure that misses is bold. */
export function formatSuite({ name, description, rows }: SuiteReport): string {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row.figures)))];
  const hasTarget = (column: string) => rows.some((row) => isJudged(row.figures[column]));
  const header = ["row", ...columns.flatMap((column) => (hasTarget(column) ? [column, "target"] : column)), "verdict"];
  const body = rows.map(({ name: row, figures, verdict, error }) => {
    const cells = columns.flatMap((column) => {
      const figure = figures[column];
      return hasTarget(column) ? [cellOf(figure), isJudged(figure) ? figure.target : ""] : cellOf(figure);
    });
    return [row, ...cells, error ? `${verdict}: ${error}` : verdict];
  });
  const lines = [header, header.map(() => "---"), ...body].map(
    (cells) => `| ${cells.map((cell) => cell.replace(/\s+/g, " ").replaceAll("|", "\\|")).join(" | ")} |\n`,
  );
  return `## ${name}\n\n${description}\n\n${lines.join("")}${tally(rows, columns)}\n`;
}
