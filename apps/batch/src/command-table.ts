// commands/<name>.ts declares a command's help and flags. Every run loads it, so it imports nothing heavy:
// its action loads commands/<name>-action.ts with import().
import { defineBackbone } from "./commands/backbone.js";
import { defineBatch } from "./commands/batch.js";
import { defineCheck } from "./commands/check.js";
import { defineConvert } from "./commands/convert.js";
import { defineDismantle } from "./commands/dismantle.js";
import { defineDraw } from "./commands/draw.js";
import { defineExplain } from "./commands/explain.js";
import { defineFeedbackNodes } from "./commands/feedback-nodes.js";
import { defineGenerate } from "./commands/generate.js";
import { defineImportance } from "./commands/importance.js";
import { defineInfo } from "./commands/info.js";
import { defineMerge } from "./commands/merge.js";
import { defineOptima } from "./commands/optima.js";
import { defineRank } from "./commands/rank.js";
import { defineScarcity } from "./commands/scarcity.js";
import { defineSolve } from "./commands/solve.js";
import { defineTheory } from "./commands/theory.js";
import { defineVerify } from "./commands/verify.js";
import { defineWorker } from "./commands/worker.js";
import type { CommandGroup } from "./program.js";

/** The commands, in the order of the help. */
export const COMMAND_GROUPS: CommandGroup[] = [
  {
    title: "A network's hierarchy:",
    commands: {
      solve: defineSolve,
      draw: defineDraw,
      explain: defineExplain,
      optima: defineOptima,
      importance: defineImportance,
      backbone: defineBackbone,
      scarcity: defineScarcity,
      "feedback-nodes": defineFeedbackNodes,
      dismantle: defineDismantle,
    },
  },
  { title: "A ranking:", commands: { rank: defineRank } },
  { title: "Import and dependency cycles:", commands: { check: defineCheck } },
  { title: "Files:", commands: { info: defineInfo, convert: defineConvert, verify: defineVerify } },
  { title: "Random graphs:", commands: { generate: defineGenerate, theory: defineTheory } },
  { title: "Many runs:", commands: { batch: defineBatch, merge: defineMerge, worker: defineWorker }, needsAll: true },
];
