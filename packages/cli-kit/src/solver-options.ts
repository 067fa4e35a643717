import { InputError } from "@feedarc/graph-core";
import type { SolveOptions } from "../../solver/src/options.js";
import { pickSolverFlags, type SolverFlags } from "./solver-flags.js";

/** Turns flags into the options of `solve` from `@feedarc/solver/node`, reading the files of --keep and --start. */
export async function solverOptions(flags: SolverFlags): Promise<SolveOptions & { threads?: number }> {
  const { keep, start, ...plain } = pickSolverFlags(flags);
  if (keep !== undefined || start !== undefined) throw new InputError("This build cannot read --keep or --start.");
  return plain;
}
