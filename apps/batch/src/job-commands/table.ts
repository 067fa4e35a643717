import type { JobCommands } from "@feedarc/jobs";
import { dismantleJob } from "./dismantle.js";
import { drawJob } from "./draw.js";
import { feedbackNodesJob } from "./feedback-nodes.js";
import { importanceJob } from "./importance.js";
import { optimaJob } from "./optima.js";
import { rankJob } from "./rank.js";
import { scarcityJob } from "./scarcity.js";
import { solveJob } from "./solve.js";
import { theoryJob } from "./theory.js";

/**
 * The commands that a job file can name. Each takes its options from the typed command's flags, and loads that
 * command's own function with import(). To add one, write its file here and list it.
 */
export const JOB_COMMANDS: JobCommands = {
  solve: solveJob,
  scarcity: scarcityJob,
  importance: importanceJob,
  theory: theoryJob,
  draw: drawJob,
  rank: rankJob,
  "feedback-nodes": feedbackNodesJob,
  dismantle: dismantleJob,
  optima: optimaJob,
};
