import { serveTasks } from "@feedarc/runtime/serve";
import { TASKS } from "./tasks.js";

serveTasks(TASKS);
