// The thread that computes a batch's tasks.
import { doTasks } from "@feedarc/jobs/thread";

doTasks();
