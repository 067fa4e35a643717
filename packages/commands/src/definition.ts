// What a command is. The command line, job files, the dashboard, the library and Python all derive from this.
import type { Graph, NodeId, Notice, Reading } from "@feedarc/graph-core";
import type { OptionDeclaration } from "@feedarc/graph-core/internal-options";
import type { Context } from "@feedarc/runtime";
import type { Table } from "./text/table.js";

export type Values = Record<string, unknown>;
export type Notify = (notice: Notice) => void;

export interface CommandOption extends OptionDeclaration {
  /** It is given by its place on the command line, after the input. */
  operand?: true;
  required?: true;
  /** The flags that cannot be typed with this one. */
  conflicts?: readonly string[];
  /** From text to a value, where the type does not say it all. */
  parse?(text: string): unknown;
  /** From a `file`'s path to its data, for a file that `source/option-files.ts` does not know. */
  read?(path: string): Promise<unknown>;
}

export type CommandOptions = Readonly<Record<string, CommandOption>>;

/** What a caller names: files or folders, or a value of its own. */
export interface Input {
  paths: readonly string[];
  data?: unknown;
  /** Gives the graph before any choosing, where it is generated, or was read on another machine. */
  readGraph?(): Promise<Graph>;
  /** A file that only a stored result names must not be opened, since it is neither hashed nor sent to a worker. */
  onlyGivenFiles?: true;
}

export interface Source {
  /** The first path, unless the input is a caller's value. */
  path?: string;
  /** The input options, as a result records them. */
  input: Values;
  reading?: Reading;
  /** The options that chose from a caller's value. A result lists them among its own, where `verify` looks. */
  choices?: Values;
}

/** The problem, which carries its reading and its preference among arcs. */
export interface GraphSource extends Source {
  graph: Graph;
  /** The graph before choosing. */
  asRead: Graph;
  /** Each node's id as the caller gave it. */
  ids: readonly NodeId[];
  format: string;
}

export interface InputKind<Read extends Source = Source> {
  kind: "graph" | "results" | "none";
  help?: string;
  /** An option that can stand instead of the input. */
  insteadOf?: string;
  /** It may be several paths. */
  several?: true;
  /** It needs the imports behind a folder's arcs, and not only the graph. */
  needsImports?: true;
  /** How to read it, and what to choose from it. */
  options: CommandOptions;
  /** `options` has all of the command's. */
  read(input: Input, options: Values, context: Context): Promise<Read>;
}

/** One form of an answer. -o writes the first that has the file's extension. */
export interface OutputDeclaration {
  /** With their dots. An empty list takes any. */
  extensions: readonly string[];
  /** The help of a switch with the output's name, which prints it instead of the summary. */
  printHelp?: string;
  /** The help of a flag with the output's name, which writes it to a file. */
  writeHelp?: string;
}

/** What every result gains. */
export interface Account {
  input: Values;
  reading?: Reading;
  /** The stages that the budget ended early. */
  cutShort?: string[];
}

/** `result` is the JSON. The rest is what the other outputs need. */
export interface Answer {
  result: object;
}

export interface GraphAnswer<Result extends object> extends Answer {
  graph: Graph;
  result: Result;
}

/** A table becomes CSV, and a picture the format of its file. Nothing means that the output wrote its own file. */
export type Contents = string | Iterable<string | Uint8Array> | Table | { svg: string; html?(): string } | undefined;

export interface Delivery {
  /** Absent when the output is printed. */
  file?: string;
  /** The files that are written so far. */
  written: readonly string[];
  notify: Notify;
}

/** The part of a command that is loaded only when it runs. */
export interface Work<Read extends Source, Options, Found extends Answer, Display = unknown> {
  /**
   * It prints and writes nothing. `options` are the command's own, with their files read, so they can be passed on to a
   * package's function. All that it does takes its budget, threads and notices from their `context`.
   */
  run(source: Read, options: Options & { context: Context }, display: Display): Promise<Found>;
  /** By name: those that the command declares, and `summary`. `remarks` go with whatever is printed. */
  outputs: Record<string, (answer: Found, display: Display & Delivery) => Contents | Promise<Contents> | Promise<void>>;
  /** Comes before any output, for what an answer changes or says whichever way it is shown. */
  conclude?(answer: Found, display: Display & Delivery): void | Promise<void>;
  /** Whether the answer is a verdict of failure, on which a program exits 1. */
  failed?(answer: Found, display: Display): boolean;
}

/** Every start loads each command's definition, so it imports only declarations. */
export interface Command<Result = never> {
  name: string;
  summary: string;
  description?: string;
  /** Ends the help, before the examples. */
  epilogue?: string;
  examples: readonly string[];
  /** The options that --help shows, besides -o and --json. --help-all has the rest. By default all are shown. */
  common?: readonly string[];
  input: InputKind;
  /** What decides the result. A job takes these and those of the input. */
  options: CommandOptions;
  /** What only shapes the outputs. */
  display?: CommandOptions;
  /** A command without `json` makes a file, and has no result for a program or a job. */
  outputs: Readonly<Record<string, OutputDeclaration>>;
  /** Throws, before any work, on options that suit no input. It gets those of display too. */
  check?(options: never, input: Input): void;
  /** Where the JSON holds ids of nodes, such as `nodes[].id`, for the adapters that give back a caller's own. */
  ids?: readonly string[];
  /** Where it names arcs by their `index` alone, for the same adapters. */
  arcIndices?: readonly string[];
  /** The main figures of a result, besides its cost and size: the columns of a batch's summary. */
  figures?: Readonly<Record<string, (result: Result) => unknown>>;
  /** For a result that answers for several values of an option: what each value alone would give. A report lists those. */
  parts?: { option: string; of(result: Result): [value: string | number, part: object][] };
  /** `timeLimit` holds for each of many solves, not for the whole. */
  limitsEachSolve?: true;
  /** Options that every job has, so that stored results keep their format. */
  jobOptions?: Values;
  // biome-ignore lint/suspicious/noExplicitAny: each work has its own types, which its file checks
  load(): Promise<{ work: Work<any, any, any, any> }>;
}
