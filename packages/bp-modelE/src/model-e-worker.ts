import { serveTasks } from "@feedarc/runtime/serve";
import { MODEL_E_TASKS } from "./threads.js";

serveTasks(MODEL_E_TASKS);
