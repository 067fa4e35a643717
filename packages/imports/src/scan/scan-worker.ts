import { parentPort, workerData } from "node:worker_threads";
import { scanShare } from "./share.js";

parentPort?.postMessage(await scanShare(workerData));
