// One graph searched in rounds. The workers of a round start from the merged best of the answers before it.
//
// The folder is the only state. So a run that was interrupted goes on, shards that share a folder see each other's
// answers, and `merge` is a run that has no workers of its own.
import { formatJson } from "@feedarc/commands";
import type { BatchFolder } from "../folder/folder.js";
import type { JobCommands } from "../plan/vocabulary.js";
import type { Progress } from "../progress.js";
import type { Agenda, TaskStore } from "../run/agenda.js";
import { describeTask, type Failure, inputKey, type Outcome, type RoundsTask, type Task } from "../task.js";
import { cheapest, showOptimum } from "./best.js";
import { BestSoFar } from "./best-so-far.js";
import { type Answer, nameOfTurn, parseStored, RoundFiles, type Turn } from "./files.js";
import { mergeStep, numbersTo, searchStep, turnsOf } from "./steps.js";

export interface Surroundings {
  folder: BatchFolder;
  agenda: Agenda;
  commands: JobCommands;
  /** The path of each input, by `inputKey`. The answers that steps start from are added. */
  paths: Map<string, string>;
  progress: Progress;
  onNotice(message: string): void;
}

export class SearchInRounds {
  /** Whether this run's workers have done their part, which in a shard comes before the task has a result. */
  isShareDone = false;
  /** The turns of this run's workers that are left. One that failed is tried again, unless a later one has an answer. */
  readonly due: Set<Turn>;
  private readonly files: RoundFiles;
  private readonly best: BestSoFar;

  /** `workers` are those that this run has. */
  constructor(
    readonly task: RoundsTask,
    private readonly workers: readonly number[],
    private readonly around: Surroundings,
  ) {
    this.files = new RoundFiles(around.folder, task);
    this.best = new BestSoFar(around.folder, task, this.files);
    const turns = turnsOf(task, [...workers]);
    const latest = new Map(turns.filter((turn) => this.answerOf(turn)).map(({ worker, round }) => [worker, round]));
    const isLost = (turn: Turn) => this.failureOf(turn) && turn.round < (latest.get(turn.worker) ?? 0);
    this.due = new Set(turns.filter((turn) => !this.answerOf(turn) && !isLost(turn)));
  }

  async run(): Promise<void> {
    const { task, due, files, around } = this;
    for (const turn of due) files.forgetFailure(nameOfTurn(turn));
    for (const round of new Set([...due].map((turn) => turn.round))) {
      if (around.folder.result(task.id)) break;
      const answers = this.answersBefore(round);
      const merged = await this.merge(answers);
      const start = merged && "cause" in merged ? cheapest(answers) : merged;
      if (start && showOptimum([start, ...answers])) {
        await this.conclude(start, answers);
        break;
      }
      const turns = [...due].filter((turn) => turn.round === round);
      await Promise.all(turns.map((turn) => this.search(turn, start)));
      // A graph that is refused would be refused in every round.
      if (!start && turns.every((turn) => this.failureOf(turn)?.cause === "input")) break;
    }
    around.progress.drop(due.size);
    await this.finish();
  }

  private answerOf = (turn: Turn): (Answer & Turn) | undefined => {
    const answer = this.files.answer(nameOfTurn(turn));
    return answer && { ...answer, ...turn };
  };

  private failureOf = (turn: Turn): Failure | undefined => this.files.failure(nameOfTurn(turn));

  /** The latest come first. Another shard's count whatever their round, since shards do not wait for each other. */
  private answersBefore(round: number): (Answer & Turn)[] {
    const turns = turnsOf(this.task).filter((turn) => turn.round < round || !this.workers.includes(turn.worker));
    return turns.sort((one, other) => other.round - one.round).flatMap((turn) => this.answerOf(turn) ?? []);
  }

  /** Merges each worker's best answer, which its earlier ones have gone into. */
  private async merge(answers: readonly (Answer & Turn)[]): Promise<Answer | Failure | undefined> {
    const { task, files, around } = this;
    if (answers.length === 0) return undefined;
    await this.best.offer(answers);
    const byWorker = numbersTo(task.rounds.workers).map((worker) => answers.filter((each) => each.worker === worker));
    const parents = byWorker.filter((own) => own.length > 0).map(cheapest);
    if (parents.length === 1 || parents.some(({ optimal }) => optimal)) return cheapest(parents);
    const step = mergeStep(task, around.commands[task.command].options, parents.map(this.asInput));
    const name = `merged-${step.id}`;
    let failure: Failure | undefined;
    const finish = async (outcome: Outcome) => {
      if ("cause" in outcome) failure = { ...outcome, message: `Merging the answers failed. ${outcome.message}` };
      else await files.save(name, { result: asFoundBy(parents[0], outcome.result) });
    };
    if (!files.answer(name)) await this.runStep(step, finish);
    const merged = files.answer(name);
    if (merged) await this.best.offer([merged]);
    else around.onNotice(`Task ${task.id} (${describeTask(task)}): ${failure?.message}`);
    return merged ?? failure;
  }

  private search(turn: Turn, start: Answer | undefined): Promise<void> {
    const { task, files, best } = this;
    const name = nameOfTurn(turn);
    const finish = async (outcome: Outcome) => {
      await files.save(name, outcome);
      const answer = files.answer(name);
      if (answer) await best.offer([answer]);
      this.due.delete(turn);
      this.around.progress.count(task, outcome, turn);
    };
    return this.runStep(searchStep(task, turn, start && this.asInput(start)), finish, {
      checkpointOf: () => files.checkpoint(name),
      async saveCheckpoint(_, text) {
        const soFar = parseStored(text);
        if (soFar) await Promise.all([files.saveCheckpoint(name, text), best.offer([soFar])]);
      },
    });
  }

  private runStep(step: Task, finish: (outcome: Outcome) => Promise<void>, checkpoints?: Omit<TaskStore, "finish">) {
    const { agenda, folder } = this.around;
    return agenda.run(step, {
      checkpointOf: () => undefined,
      saveCheckpoint: async () => {},
      ...checkpoints,
      finish: (_, outcome) => finish(outcome ?? (folder.outcome(step.id) as Outcome)),
    });
  }

  private asInput = (answer: Answer): Answer["file"] => {
    this.around.paths.set(inputKey(answer.file), this.files.pathOf(answer));
    return answer.file;
  };

  /** Merges all that there is. The run that finds every turn ended, or the answer proved, writes the result. */
  private async finish(): Promise<void> {
    const { task, around } = this;
    if (around.folder.result(task.id)) return;
    const isComplete = turnsOf(task).every((turn) => this.answerOf(turn) ?? this.failureOf(turn));
    const answers = this.answersBefore(Infinity);
    const merged = await this.merge(answers);
    if (merged && "cause" in merged) return around.folder.save(task.id, merged);
    if (merged && (isComplete || showOptimum([merged, ...answers]))) return this.conclude(merged, answers);
    const own = turnsOf(task, isComplete ? undefined : [...this.workers]);
    this.isShareDone = own.some(this.answerOf);
    const failure = own.map(this.failureOf).find(Boolean);
    if (failure && !this.isShareDone) await around.folder.save(task.id, failure);
    else if (this.isShareDone) around.folder.remove("failures", `${task.id}.json`);
  }

  private conclude(merged: Answer, answers: readonly Answer[]): Promise<void> {
    const rounds = turnsOf(this.task).flatMap((turn): object | [] => {
      const answer = this.answerOf(turn);
      if (!answer) return this.failureOf(turn) ? { ...turn, lost: this.failureOf(turn)?.cause } : [];
      const { seed, start, cost, lowerBound, seconds } = answer;
      return { ...turn, seed, startCost: start?.cost, cost, lowerBound, seconds };
    });
    const seconds = Math.round(1000 * answers.reduce((sum, answer) => sum + answer.seconds, 0)) / 1000;
    return this.best.conclude([merged, ...answers], { seconds, stoppedBy: answers[0].stoppedBy, rounds });
  }
}

/** A merge's result, with the method and the options that found its parts. */
const asFoundBy = ({ method, options }: Answer, merged: string): string =>
  formatJson({ ...parseStored(merged), method, options: { ...options, start: true } });
