import { workerData } from "node:worker_threads";
import { help } from "./chunk-queue.js";
import { loadKernel } from "./kernel.js";

const { workspace, queue, thread } = workerData;
help(queue, await loadKernel(workspace, thread));
