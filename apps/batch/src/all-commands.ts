import { COMMAND_GROUPS } from "./command-table.js";
import { runFeedarc } from "./program.js";

export const runAnyCommand = (): Promise<void> => runFeedarc(COMMAND_GROUPS);
