// The entry of dist/commands.cjs, which cli.ts runs.
import { runAnyCommand } from "./all-commands.js";

void runAnyCommand();
