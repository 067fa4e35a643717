// Plumbing that version 0.1.0 exported. It keeps working, and our own code takes it from internal entries.
import { type Team as OwnTeam, dismissTeam as ownDismissTeam } from "@feedarc/runtime/kernels";
import { assist as ownAssist, createTeam as ownCreateTeam } from "./tuned/team.js";

/** @deprecated `solve` of `@feedarc/solver/node` shares a search between threads. */
export const assist = ownAssist;
/** @deprecated `solve` of `@feedarc/solver/node` shares a search between threads. */
export const createTeam = ownCreateTeam;
/** @deprecated `solve` of `@feedarc/solver/node` shares a search between threads. */
export const dismissTeam = ownDismissTeam;
/** @deprecated `solve` of `@feedarc/solver/node` shares a search between threads. */
export type Team = OwnTeam;
