import { type Command, Option } from "commander";
import { jsonPieces } from "./json.js";
import { repeated } from "./numbers.js";
import { checkOutputPaths, hasExtension } from "./output-paths.js";
import { printData, printJson } from "./print.js";
import { formatTable, type Table } from "./table.js";

export interface OutputFlags {
  json?: boolean;
  csv?: boolean;
  output?: string[];
}

/** One answer in each form that a user can ask for. */
export interface Report {
  json: unknown;
  /** For CSV, and for the terminal where there is no `text`. */
  table: Table;
  /** The readable form, ending in a newline. */
  text?: string;
  /** Further formats for -o, by extension: `{ ".svg": () => chart }`. */
  files?: Record<string, () => string | Uint8Array | Promise<string | Uint8Array>>;
}

export const jsonOption = (): Option => new Option("--json", "print JSON instead of the summary").helpGroup("Output:");

/** A repeatable -o, whose paths arrive as `output`. */
export const outputOption = (formats: string): Option =>
  new Option("-o, --output <file>", `write ${formats}; may be repeated`).argParser(repeated).helpGroup("Output:");

/** Adds --json, --csv and -o. `moreExtensions` are those of the report's `files`. */
export function addOutputOptions(command: Command, moreExtensions: readonly string[] = []): Command {
  return command
    .addOption(jsonOption())
    .addOption(new Option("--csv", "print CSV instead of the summary").conflicts("json").helpGroup("Output:"))
    .addOption(outputOption(`a file: ${[".json", ".csv", ...moreExtensions].join(", ")}`));
}

/** Call before long work: throws if `writeReport` could not write a file, or would replace one of the `inputs`. */
export function checkOutputs(
  flags: OutputFlags,
  moreExtensions: readonly string[] = [],
  inputs: readonly (string | undefined)[] = [],
): void {
  checkOutputPaths(flags.output, [".json", ".csv", ...moreExtensions], inputs);
}

/** Writes each -o file, then prints the report in the form that the flags ask for. */
export async function writeReport(report: Report, flags: OutputFlags): Promise<void> {
  const csv = async () => (await import("@feedarc/io-formats")).formatCsv(report.table.header, report.table.rows);
  const formats = Object.entries({ ".json": () => jsonPieces(report.json), ".csv": csv, ...report.files });
  for (const path of flags.output ?? []) {
    checkOutputPaths(
      path,
      formats.map(([extension]) => extension),
    );
    const { writeFileAtomic } = await import("@feedarc/io-formats/node");
    for (const [extension, contents] of formats) {
      if (hasExtension(path, extension)) await writeFileAtomic(path, await contents());
    }
  }
  if (flags.json) await printJson(report.json);
  else if (flags.csv) printData(await csv());
  else process.stdout.write(report.text ?? formatTable(report.table));
}
