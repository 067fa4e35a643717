export { type BatchOptions, runBatch } from "./batch.js";
export type { Tally } from "./folder/summarise.js";
export { mergeFolders } from "./merge.js";
export { planBatch, type Shard, tasksOfShard } from "./plan/plan.js";
export { jobFileSchema } from "./plan/schema.js";
export { type Vocabulary, vocabularyOf } from "./plan/vocabulary.js";
export { describeTask } from "./task.js";

/** Loads BullMQ only when it is needed. */
export const serve: typeof import("./queue/serve.js").serve = async (...given) =>
  (await import("./queue/serve.js")).serve(...given);
