import { serveTasks } from "@feedarc/runtime/serve";
import { SCAN_TASKS } from "./tasks.js";

serveTasks(SCAN_TASKS);
