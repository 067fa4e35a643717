import { formatJson } from "@feedarc/commands";
import type { BatchFolder } from "../folder/folder.js";
import type { RoundsTask } from "../task.js";
import { bestOf, leadersOf, type StoredResult } from "./best.js";
import { type Answer, parseStored, type RoundFiles } from "./files.js";

/** Keeps the best answer and bound of a search in rounds: as its task's checkpoint, and in the end as its result. */
export class BestSoFar {
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly folder: BatchFolder,
    private readonly task: RoundsTask,
    private readonly files: RoundFiles,
  ) {}

  /** Stored answers, or the checkpoint of a worker. */
  offer(offered: readonly (Answer | StoredResult)[]): Promise<void> {
    return this.inTurn(async () => {
      const earlier = this.checkpoint();
      const leaders = leadersOf([...earlier, ...offered]);
      if (leaders.every((leader) => leader === earlier[0]) || this.folder.result(this.task.id)) return;
      await this.folder.saveCheckpoint(this.task.id, this.format(leaders, { stoppedBy: "signal" }));
    });
  }

  /** The checkpoint counts only where it is better, as when its worker was lost. So an interruption changes no tie. */
  conclude(answers: readonly Answer[], fields: object): Promise<void> {
    return this.inTurn(async () => {
      const result = this.format(leadersOf([...answers, ...this.checkpoint()]), fields);
      if (!this.folder.result(this.task.id)) await this.folder.save(this.task.id, { result });
    });
  }

  private checkpoint(): StoredResult[] {
    return [parseStored(this.folder.checkpoint(this.task.id)) ?? []].flat();
  }

  /** The result speaks of the whole search, whichever step its answer is from. */
  private format(leaders: readonly (Answer | StoredResult)[], fields: object): string {
    const results = [...new Set(leaders)].flatMap((each) => ("file" in each ? (this.files.whole(each) ?? []) : each));
    const { start: _, resumedAfter: __, feedbackArcs, nodes, certificate, ...best } = bestOf(results);
    const { seed, searchOnly } = this.task.options;
    const options = { ...best.options, searchOnly };
    const proof = best.optimal && { stoppedBy: "proof" };
    return formatJson({
      ...best,
      seed,
      options,
      task: this.task.id,
      ...fields,
      ...proof,
      feedbackArcs,
      nodes,
      certificate,
    });
  }

  private inTurn(write: () => Promise<void>): Promise<void> {
    const written = this.writing.then(write);
    this.writing = written.catch(() => {});
    return written;
  }
}
