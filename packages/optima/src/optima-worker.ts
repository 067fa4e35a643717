import { serveTasks } from "@feedarc/runtime/serve";
import { OPTIMA_TASKS } from "./tasks.js";

serveTasks(OPTIMA_TASKS);
