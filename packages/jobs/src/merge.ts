import { BatchFolder } from "./folder/folder.js";
import { summarise, type Tally } from "./folder/summarise.js";
import { withoutRepeats } from "./plan/plan.js";
import { distinctTasks } from "./task.js";

/** Adds the tasks of some batch folders to `out`, which may be one of them. The first result of a task stands. */
export async function mergeFolders(paths: readonly string[], out: string): Promise<Tally> {
  const target = new BatchFolder(out);
  const sources = paths.map((path) => new BatchFolder(path));
  const tasks = withoutRepeats([...target.tasksIfAny(), ...sources.flatMap((source) => source.tasks())]);
  await target.begin(tasks);
  for (const { id } of distinctTasks(tasks)) {
    for (const source of sources) {
      if (target.result(id)) break;
      const outcome = source.outcome(id);
      if (outcome) await target.save(id, outcome);
      const checkpoint = source.checkpoint(id);
      if (checkpoint && !target.result(id) && !target.checkpoint(id)) await target.saveCheckpoint(id, checkpoint);
    }
  }
  return summarise(target, tasks, tasks);
}
