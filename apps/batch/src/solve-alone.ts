// The entry of dist/solve.cjs, which cli.ts runs.
import { defineSolve } from "./commands/solve.js";
import { runFeedarc } from "./program.js";

void runFeedarc([{ title: "Commands:", commands: { solve: defineSolve } }]);
