// Splits a figure's job file into one list of jobs for each row of its table.
import { readFileSync } from "node:fs";
import { graphName, rangeOf, type Task } from "@feedarc/jobs";
import { parse } from "yaml";
import type { Figure, Place } from "./figure.js";

type Settings = Record<string, unknown>;

export interface Job {
  graphs?: string[];
  generate?: Settings;
  options?: Settings;
}

const valuesOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : typeof value === "object" ? rangeOf(value as Settings) : [value];

/** A job for each value of one setting, which may stand under `generate` or under `options`. */
function split(job: Job, key: keyof Place): Job[] {
  if (key === "graph" && job.graphs) {
    const files = job.graphs.flatMap((pattern) => pattern.replace(/^\{|\}$/g, "").split(","));
    return files.map((file) => ({ ...job, graphs: [file] }));
  }
  for (const [part, graphKey] of [
    ["generate", "model"],
    ["options", "ensemble"],
  ] as const) {
    const name = key === "graph" ? graphKey : key;
    const given = job[part]?.[name];
    if (given !== undefined)
      return valuesOf(given).map((value) => ({ ...job, [part]: { ...job[part], [name]: [value] } }));
  }
  return [job];
}

function placeOfJob({ graphs, generate, options }: Job): Place {
  const settings = { ...options, ...generate, graph: graphs ?? generate?.model ?? options?.ensemble };
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, [value].flat()[0]]));
}

export const rowOfTask = (figure: Figure, task: Task): string =>
  figure.rowName({ ...task.options, ...task.generate, graph: graphName(task) });

export function rowsOf(figure: Figure, jobFile: string): Map<string, Job[]> {
  const { jobs } = parse(readFileSync(jobFile, "utf8")) as { jobs: Job[] };
  const rows = new Map<string, Job[]>();
  for (const job of figure.rowKeys.reduce((all, key) => all.flatMap((each) => split(each, key)), jobs)) {
    const name = figure.rowName(placeOfJob(job));
    rows.set(name, [...(rows.get(name) ?? []), job]);
  }
  return rows;
}

const wordsOf = (text: string): string =>
  ` ${text
    .toLowerCase()
    .match(/[\p{L}\d.-]+/gu)
    ?.join(" ")} `;

/** Whole words only, so that "er 1" is not found in "er 10". */
export const isChosen = (name: string, text: string): boolean =>
  text === "all" || wordsOf(name).includes(wordsOf(text));

export const folderNameOf = (name: string): string => wordsOf(name).trim().replaceAll(" ", "-");
