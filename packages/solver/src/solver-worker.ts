import { serveTasks } from "@feedarc/runtime/serve";
import { TASKS } from "./tasks/table.js";

serveTasks(TASKS);
