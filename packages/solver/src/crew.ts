import { Pacer } from "@feedarc/graph-core";
import { runTask, type Task, type TaskContext } from "./tasks.js";

/** A thread other than the caller's. */
export interface Helper {
  run(task: Task, context: TaskContext): Promise<void>;
  setPaused(paused: boolean): void;
  close(): void;
}

interface Seat {
  helper?: Helper;
  activity?: string;
}

interface Request {
  /** Whether the task leaves the calling thread if another is free. */
  background: boolean;
  take: (seat: Seat) => void;
}

const ACTIVITIES: Record<Task["kind"], string> = {
  anneal: "annealing",
  assist: "annealing",
  dense: "ordering",
  pack: "bounding",
  prove: "proving",
};

/** Gives out `size` seats, each good for one task at a time. The first is the calling thread. */
export class Crew {
  private readonly seats: Seat[];
  private readonly waiting: Request[] = [];
  private readonly pacer = new Pacer({});

  constructor(
    readonly size = 1,
    private readonly hire?: () => Helper,
  ) {
    this.seats = Array.from({ length: size }, () => ({}));
  }

  get activities(): string[] {
    return this.seats.map(({ activity }) => activity ?? "idle");
  }

  /** `plan` is asked when a seat is free, so it can fit the task to the time that is then left, or drop it. */
  async run(plan: () => Task | undefined, context: TaskContext, background = false): Promise<void> {
    const seat = await new Promise<Seat>((take) => {
      this.waiting.push({ background, take });
      this.assignSeats();
    });
    try {
      // A row of short tasks would otherwise never let a signal through.
      if (this.pacer.due) await this.pacer.rest();
      await context.pause?.();
      const task = context.signal?.aborted ? undefined : plan();
      if (!task) return;
      seat.activity = `${ACTIVITIES[task.kind]} ${task.graph.nodeCount} nodes`;
      // Only ending its thread stops HiGHS on time, and an assistant blocks, so neither runs on the caller's thread.
      const away = seat !== this.seats[0] || task.kind === "prove" || task.kind === "assist";
      if (away) seat.helper ??= this.hire?.();
      await (away && seat.helper ? seat.helper.run(task, context) : runTask(task, context));
    } finally {
      seat.activity = undefined;
      this.assignSeats();
    }
  }

  setPaused(paused: boolean): void {
    for (const { helper } of this.seats) helper?.setPaused(paused);
  }

  close(): void {
    for (const { helper } of this.seats) helper?.close();
  }

  private assignSeats(): void {
    while (this.waiting.length > 0) {
      const free = this.seats.filter(({ activity }) => activity === undefined);
      const seat = (this.waiting[0].background && free.find((each) => each !== this.seats[0])) || free[0];
      if (!seat) return;
      seat.activity = "starting";
      this.waiting.shift()?.take(seat);
    }
  }
}
