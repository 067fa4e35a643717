// The commands, as the session calls them.

import { existsSync } from "node:fs";
import {
  type Accounted,
  type Answer,
  answer,
  type Command,
  checkFiles,
  type Input,
  Outputs,
  type Problem,
  type Values,
} from "@feedarc/commands";
import type { ProgressEvent } from "@feedarc/graph-core";
import { rootContext } from "@feedarc/runtime/node";
import { showable } from "../text/names.js";
import type { Control } from "./control.js";
import type { WriteReport } from "./protocol.js";

export type Live = Partial<Control["options"]> & { onProgress?(event: ProgressEvent): void };

/** Answers a problem whose input is read. Its notices join the progress. */
export function answerLive<Found extends Answer>(problem: Problem, live: Live): Promise<Accounted<Found>> {
  const context = rootContext({
    ...live,
    threads: problem.options.threads as number | undefined,
    notify: ({ code, text }) => live.onProgress?.({ type: "notice", seconds: 0, code, message: text }),
  });
  return answer({ ...problem, options: { ...problem.options, ...live } }, context);
}

export interface Opened {
  input: Input;
  /** They name the files that nothing may replace. */
  flags: Values;
}

/** Writes what the command's -o would write to a file of this name. */
export async function writeOutput(
  command: Command,
  { input, flags }: Opened,
  { path, replace }: { path: string; replace: boolean },
  find: (live: Live) => Accounted | Promise<Accounted>,
): Promise<WriteReport> {
  const options = { output: [path] };
  checkFiles(command, input, { ...flags, ...options });
  if (!replace && existsSync(path)) return { written: false, notices: [] };
  const notices: string[] = [];
  const found = await find({ onProgress: (event) => event.type === "notice" && notices.push(event.message) });
  await new Outputs({ command, options }, found, ({ text }) => notices.push(text)).write();
  return { written: true, notices: notices.map(showable) };
}
