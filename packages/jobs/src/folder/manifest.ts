// batch.json: which tasks a folder's summaries cover.
import { formatJson } from "@feedarc/commands";
import { InputError } from "@feedarc/graph-core";
import { isRecord, parseRecord, TASK_ID, type Task } from "../task.js";

const FOLDER_SCHEMA = "feedarc.batch/1";

export interface Manifest {
  /** The name of the job file, without its folder. A merge of several job files has none. */
  jobFile?: string;
  /** When the tasks were listed, as an ISO date. */
  plannedAt: string;
  tasks: readonly Task[];
}

const isTask = (task: unknown): task is Task =>
  isRecord(task) &&
  typeof task.id === "string" &&
  TASK_ID.test(task.id) &&
  isRecord(task.files) &&
  isRecord(task.options);

export const formatManifest = ({ jobFile, plannedAt, tasks }: Manifest): string =>
  formatJson({ schema: FOLDER_SCHEMA, jobFile, plannedAt, tasks });

/** `modified` stands in for a date that the file does not give. */
export function parseManifest(text: string, path: string, modified: Date): Manifest {
  const { schema, jobFile, plannedAt, tasks } = parseRecord(text) ?? {};
  if (schema === FOLDER_SCHEMA && Array.isArray(tasks) && tasks.every(isTask)) {
    return {
      jobFile: typeof jobFile === "string" ? jobFile : undefined,
      plannedAt: typeof plannedAt === "string" ? plannedAt : modified.toISOString(),
      tasks,
    };
  }
  if (typeof schema === "string" && schema !== FOLDER_SCHEMA) {
    throw new InputError(`${path} has the format ${schema}, and this feedarc reads ${FOLDER_SCHEMA}. Update feedarc.`);
  }
  throw new InputError(
    `${path} is damaged or is not feedarc's. Remove it and run the batch again, or choose another folder.`,
  );
}
