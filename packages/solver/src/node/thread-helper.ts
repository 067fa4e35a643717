import { WorkerThread } from "./worker-thread.js";

export class ThreadHelper extends WorkerThread {
  constructor() {
    super(new URL("./solver-worker.js", import.meta.url));
  }
}
