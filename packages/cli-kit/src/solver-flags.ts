import type { ChooseOptions } from "@feedarc/graph-core";
import { pickOptions } from "@feedarc/graph-core/internal";
import { SEARCH_OPTIONS, type SolveOptions } from "@feedarc/solver/options";
import type { Command, Option } from "commander";
import { addDeclaredOptions, declaredFlag, type FlagSelection } from "./declared-flags.js";

type NotPlain =
  "signal" | "onProgress" | "onNotice" | "pause" | "onCheckpoint" | "checkpointSeconds" | "keep" | "start";

/** The solver's options as commander gives them. `keep` and `start` are paths. */
export interface SolverFlags extends Omit<SolveOptions, NotPlain | keyof ChooseOptions> {
  threads?: number;
  keep?: string;
  start?: string;
}

export const seedOption = (): Option => declaredFlag("seed", SEARCH_OPTIONS.seed);

export const threadsOption = (): Option => declaredFlag("threads", SEARCH_OPTIONS.threads);

/** Adds the solver's flags, or `only` some, or all but those in `omit`. */
export const addSolverOptions = (command: Command, selection?: FlagSelection<keyof SolverFlags>): Command =>
  addDeclaredOptions(command, SEARCH_OPTIONS, selection);

/** Picks the solver's flags out of all of a command's flags, leaving out those that were not given. */
export const pickSolverFlags = (flags: SolverFlags): SolverFlags => pickOptions(SEARCH_OPTIONS, flags) as SolverFlags;
