// The thread that computes a batch's tasks.
import { doTasks } from "@feedarc/jobs/thread";
import { JOB_COMMANDS } from "./table.js";

doTasks(JOB_COMMANDS);
