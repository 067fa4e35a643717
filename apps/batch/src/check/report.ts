// A verdict as JSON, as a table and as SARIF.
import type { Report, Table } from "@feedarc/cli-kit";
import { pathOf } from "@feedarc/imports/internal";
import { cycleTable } from "../analysis/text.js";
import { findingsOf } from "./findings.js";
import type { Verdict } from "./verdict.js";

function tableOf({ result, sources }: Verdict): Table {
  const table = cycleTable(result.feedbackArcs);
  if (!sources) return table;
  const { facts } = sources;
  const files = result.feedbackArcs.map(({ index }) => pathOf(facts, facts.imports[index][0].file));
  return { header: [...table.header, "file"], rows: table.rows.map((row, place) => [...row, files[place]]) };
}

function jsonOf({ result, sources }: Verdict): object {
  if (!sources) return result;
  const { folder, modules, leftOut, problems } = sources.facts;
  return { ...result, cuts: sources.cuts, sources: { folder, modules, leftOut, problems } };
}

export const reportOf = (verdict: Verdict, text: string): Report & { json: object } => ({
  json: jsonOf(verdict),
  table: tableOf(verdict),
  text,
  files: { ".sarif": async () => (await import("./sarif.js")).formatSarif(findingsOf(verdict)) },
});
