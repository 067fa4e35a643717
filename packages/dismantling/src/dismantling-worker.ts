import { serveTasks } from "@feedarc/solver/internal-serve";
import { DISMANTLING_TASKS } from "./tasks.js";

serveTasks(DISMANTLING_TASKS);
