import { serveTasks } from "@feedarc/runtime/serve";
import { NODE_TASKS } from "./tasks.js";

serveTasks(NODE_TASKS);
