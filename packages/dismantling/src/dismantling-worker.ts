import { serveTasks } from "@feedarc/runtime/serve";
import { DISMANTLING_TASKS } from "./tasks.js";

serveTasks(DISMANTLING_TASKS);
