import type { Threads } from "./schedule/thread-pool.js";

export class Crew implements Threads {
  constructor(
    readonly count = 1,
    readonly create?: Threads["create"],
  ) {}
}
