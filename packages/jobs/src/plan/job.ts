import { isRecord, type Limits } from "../task.js";
import type { JobSource, KeyPath } from "./source.js";
import { readSweep, type Sweep, unknownKey } from "./sweep.js";
import { flagValue, type Vocabulary } from "./vocabulary.js";

export interface Job {
  at: KeyPath;
  name: string;
  command: string;
  graphs?: string[];
  generate?: Sweep;
  options: Sweep;
  limits: Limits;
  /** The keys `rounds` and `workers`. */
  rounds: Sweep;
}

const JOB_KEYS = ["name", "command", "graphs", "generate", "options", "rounds", "workers", "timeout", "memory"];

function refuseOtherKeys(source: JobSource, at: KeyPath, record: object, known: string[]): void {
  for (const key of Object.keys(record))
    if (!known.includes(key)) source.complain([...at, key], unknownKey(key, known));
}

function readJob(source: JobSource, index: number, given: unknown, vocabulary: Vocabulary): Job[] {
  const at = ["jobs", index];
  const complain = (key: string, problem: string) => source.complain([...at, key], problem);
  const fields = isRecord(given) ? given : {};
  refuseOtherKeys(source, at, fields, JOB_KEYS);
  const command = typeof fields.command === "string" ? fields.command : "";
  const flags = vocabulary.flags.get(command);
  if (!flags) {
    complain("command", `Give one of ${[...vocabulary.flags.keys()].join(", ")}.`);
    return [];
  }
  const { insteadOf: subjectOption, kind } = vocabulary.commands[command].input;
  const { name = `${command}-${index + 1}`, graphs, generate } = fields;
  if (typeof name !== "string") complain("name", "Give text.");
  const options = readSweep(source, [...at, "options"], fields.options ?? {}, flags);
  const ofRounds = Object.entries(fields).filter(([key]) => vocabulary.rounds.has(key));
  const rounds = readSweep(source, at, Object.fromEntries(ofRounds), vocabulary.rounds);
  if ("rounds" in fields && command !== "solve") complain("rounds", `Only solve searches in rounds, not ${command}.`);
  if ("workers" in fields && !("rounds" in fields))
    complain("workers", "Workers take part in rounds. Add rounds, such as rounds: 4.");
  const job: Job = { at, name: String(name), command, options, limits: {}, rounds };
  for (const [key, flag] of vocabulary.limits) {
    try {
      if (key in fields) job.limits[key as keyof Limits] = Number(flagValue(flag, fields[key]));
    } catch (error) {
      complain(key, (error as Error).message);
    }
  }
  if (
    [graphs, generate, subjectOption && options.get(subjectOption)].filter((each) => each !== undefined).length !== 1
  ) {
    source.complain(
      at,
      `Give exactly one of graphs and generate${subjectOption ? `, or the option ${subjectOption}` : ""}.`,
    );
  }
  if (graphs !== undefined) {
    const patterns = [graphs].flat();
    if (patterns.length > 0 && patterns.every((each) => typeof each === "string" && each))
      job.graphs = patterns as string[];
    else complain("graphs", 'Give files or patterns, such as ["networks/*.txt"].');
  }
  if (generate !== undefined && kind !== "graph") complain("generate", `${command} reads a file. Name it in graphs.`);
  else if (generate !== undefined) {
    job.generate = readSweep(source, [...at, "generate"], generate, vocabulary.generate);
    const needsDensity = job.generate.get("model")?.some((model) => model !== "sfc");
    for (const key of ["model", "nodes", ...(needsDensity ? ["density"] : [])]) {
      if (isRecord(generate) && !(key in generate)) complain("generate", `The key ${key} is missing. Add it.`);
    }
  }
  return [job];
}

/** The jobs of a file. What is wrong with them is left with the source. */
export function readJobs(source: JobSource, vocabulary: Vocabulary): Job[] {
  const top = isRecord(source.data) ? source.data : {};
  refuseOtherKeys(source, [], top, ["jobs", "$schema"]);
  if (Array.isArray(top.jobs) && top.jobs.length > 0) {
    return top.jobs.flatMap((job, index) => readJob(source, index, job, vocabulary));
  }
  source.complain(["jobs"], "Give a list of jobs, each with a command and its graphs.");
  return [];
}
