import { existsSync } from "node:fs";
import { checkOutputPaths } from "@feedarc/cli-kit";
import { InputError } from "@feedarc/graph-core";
import type { CheckFlags } from "./verdict.js";

/** Undefined without --baseline. */
export async function readBaseline(graphPath: string, flags: CheckFlags): Promise<[string, string][] | undefined> {
  const { baseline, updateBaseline } = flags;
  if (baseline === undefined) {
    if (updateBaseline) throw new InputError("--update-baseline needs a file to write. Add --baseline <file>.");
    return undefined;
  }
  if (baseline === "-") throw new InputError("--baseline cannot be standard input. Name a file.");
  if (updateBaseline) checkOutputPaths(baseline, [], [graphPath, flags.keep]);
  if (existsSync(baseline)) return (await import("@feedarc/io-formats/node")).readArcList(baseline);
  if (updateBaseline) return [];
  throw new InputError(
    `The baseline ${baseline} does not exist. Correct the path, or add --update-baseline to create it.`,
  );
}
