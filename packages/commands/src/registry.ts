import { backbone } from "./backbone/definition.js";
import { check } from "./check/definition.js";
import { convert } from "./convert/definition.js";
import type { Command } from "./definition.js";
import { dismantle } from "./dismantle/definition.js";
import { draw } from "./draw/definition.js";
import { explain } from "./explain/definition.js";
import { feedbackNodes } from "./feedback-nodes/definition.js";
import { generate } from "./generate/definition.js";
import { importance } from "./importance/definition.js";
import { info } from "./info/definition.js";
import { optima } from "./optima/definition.js";
import { rank } from "./rank/definition.js";
import { scarcity } from "./scarcity/definition.js";
import { solve } from "./solve/definition.js";
import { theory } from "./theory/definition.js";
import { verify } from "./verify/definition.js";

/** Every command, under its heading in the help. To be listed here is all that a new one needs. */
export const COMMAND_GROUPS: Readonly<Record<string, readonly Command[]>> = {
  "A network's hierarchy:": [solve, draw, explain, optima, importance, backbone, scarcity, feedbackNodes, dismantle],
  "A ranking:": [rank],
  "Import and dependency cycles:": [check],
  "Files:": [info, convert, verify],
  "Random graphs:": [generate, theory],
};

export const COMMANDS: Readonly<Record<string, Command>> = Object.fromEntries(
  Object.values(COMMAND_GROUPS).flatMap((group) => group.map((command) => [command.name, command])),
);
