import { serveTasks } from "@feedarc/solver/internal-serve";
import { NODE_TASKS } from "./tasks.js";

serveTasks(NODE_TASKS);
