import { TASKS } from "../tasks/table.js";
import { serveTasks } from "./serve-tasks.js";

serveTasks(TASKS);
