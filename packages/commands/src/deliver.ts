// From an answer to what is printed and written.
import { resolve } from "node:path";
import { InputError } from "@feedarc/graph-core";
import { resultOptionsOf, spelling } from "./declare.js";
import type { Command, Contents, Delivery, Input, Notify, Values } from "./definition.js";
import { jsonPieces, type Piece } from "./output/json.js";
import { checkOutputPaths, hasExtension, withoutGzip } from "./output/paths.js";
import type { Accounted, Problem } from "./run.js";
import { formatAccount } from "./text/account.js";

interface OutputFile {
  path: string;
  /** The name of the output, and of the option that asked for it. */
  output: string;
  option: string;
  extensions: readonly string[];
}

export type Data = string | Uint8Array | Iterable<Piece>;

function filesOf({ outputs }: Command, options: Values): OutputFile[] {
  const declared = Object.entries(outputs);
  const all = [...new Set(declared.flatMap(([, { extensions }]) => extensions))];
  const files = [(options.output as string[]) ?? []].flat().flatMap((path): OutputFile[] => {
    // The summary of a command that writes any format prints what is meant for standard output.
    if (path === "-" && all.length === 0) return [];
    const [output] = declared.find(([, each]) => hasExtension(withoutGzip(path), ...each.extensions)) ?? declared[0];
    return [{ path, output, option: "output", extensions: all }];
  });
  for (const [output, { extensions, writeHelp }] of declared) {
    const path = options[output];
    if (writeHelp && typeof path === "string") files.push({ path, output, option: output, extensions });
  }
  return files;
}

/** Throws unless the options go together, and each file can be written without replacing an input. */
export function checkFiles(command: Command, input: Input, options: Values): void {
  command.check?.(options as never, input);
  const files = filesOf(command, options);
  if (files.length === 0) return;
  // A better result may replace the one that it started from.
  const read = Object.entries(resultOptionsOf(command)).filter(
    ([name, { type }]) => type === "file" && name !== "start",
  );
  const inputs = [
    ...input.paths,
    ...read.flatMap(([name]) => options[name]).filter((path) => typeof path === "string"),
  ];
  for (const { path, output, option, extensions } of files) {
    checkOutputPaths(path, extensions, inputs);
    const rival = files.find((other) => other.output !== output && resolve(other.path) === resolve(path));
    if (!rival) continue;
    const [one, other] = [option, rival.option].map(spelling);
    throw new InputError(`${one} and ${other} both name ${path}. Give ${other} and ${one} different files.`);
  }
}

async function dataOf(contents: Contents, file: string, { scale }: Values): Promise<Data | undefined> {
  if (typeof contents !== "object" || Symbol.iterator in contents) return contents ?? undefined;
  if ("header" in contents) return (await import("@feedarc/io-formats")).formatCsv(contents.header, contents.rows);
  const { pictureBytes } = await import("@feedarc/viz-layout/node");
  const { svg, html } = contents;
  return pictureBytes(html ? { svg, html } : svg, withoutGzip(file), { scale: scale as number | undefined });
}

/** An answer in each of its forms. */
export class Outputs {
  private readonly written: string[] = [];

  constructor(
    private readonly problem: Pick<Problem, "command" | "options">,
    private readonly answer: Accounted,
    private readonly notify: Notify,
  ) {}

  /** The output that the options ask to be printed. */
  static printedBy({ outputs }: Command, options: Values): string {
    return Object.keys(outputs).find((name) => outputs[name].printHelp && options[name]) ?? "summary";
  }

  /** For printing, or else for a file of that name. */
  async render(output: string, file?: string): Promise<Data | undefined> {
    const { command, options } = this.problem;
    if (output === "json") return jsonPieces(this.answer.result);
    const { work } = await command.load();
    const contents = (await work.outputs[output]?.(this.answer, this.delivery(file))) as Contents;
    if (output === "summary" && command.outputs.json) return formatAccount(contents as string, this.answer.result);
    return dataOf(contents, file ?? "", options);
  }

  /** Writes each file that the options name. */
  async write(): Promise<void> {
    const { command, options } = this.problem;
    await (await command.load()).work.conclude?.(this.answer, this.delivery());
    const files = filesOf(command, options);
    // The JSON comes first, since every other file can be made from it. A picture that fails leaves none of the others.
    for (const isJson of [true, false]) {
      const made: [string, Data | undefined][] = [];
      for (const { path, output } of files) {
        if ((output === "json") === isJson) made.push([path, await this.render(output, path)]);
      }
      for (const [path, data] of made) {
        if (data !== undefined) await (await import("@feedarc/io-formats/node")).writeFileAtomic(path, data);
        this.written.push(path);
      }
    }
  }

  async failed(): Promise<boolean> {
    const { command, options } = this.problem;
    return (await command.load()).work.failed?.(this.answer, options) ?? false;
  }

  private delivery(file?: string): Delivery {
    return { ...this.problem.options, file, written: this.written, notify: this.notify };
  }
}
