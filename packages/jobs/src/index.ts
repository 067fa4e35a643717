export { type BatchOptions, runBatch } from "./batch.js";
export { BatchFolder } from "./folder/folder.js";
export { formatMean, type Group, groupBy, groupsOf } from "./folder/means.js";
export type { Row } from "./folder/rows.js";
export type { Tally } from "./folder/summarise.js";
export { mergeFolders } from "./merge.js";
export { planBatch, type Shard, tasksOfShard } from "./plan/plan.js";
export { jobFileSchema } from "./plan/schema.js";
export { rangeOf } from "./plan/sweep.js";
export { VOCABULARY, type Vocabulary, vocabularyOf } from "./plan/vocabulary.js";
export { describeTask, graphName, type Task } from "./task.js";

// These load BullMQ and ioredis only when they are needed.
export const serve: typeof import("./queue/serve.js").serve = async (...given) =>
  (await import("./queue/serve.js")).serve(...given);
export const checkServer: typeof import("./queue/connection.js").checkServer = async (...given) =>
  (await import("./queue/connection.js")).checkServer(...given);
