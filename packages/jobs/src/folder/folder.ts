// A batch folder. Each file is replaced in one step and a task's files are named by its content, so runs need no lock.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { formatJson } from "@feedarc/cli-kit";
import { InputError } from "@feedarc/graph-core";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import { DRAWING_FORMATS, type Failure, isRecord, type Outcome, parseRecord, TASK_ID, type Task } from "../task.js";

const FOLDER_SCHEMA = "feedarc.batch/1";
const MANIFEST = "batch.json";
const LEFTOVER = /^\..+\.\d+-[0-9a-z]+\.tmp$/;
/** No write takes this long, so an older temporary file belongs to a run that was killed. */
const LEFTOVER_MILLISECONDS = 3_600_000;

const isTask = (task: unknown): task is Task =>
  isRecord(task) &&
  typeof task.id === "string" &&
  TASK_ID.test(task.id) &&
  isRecord(task.files) &&
  isRecord(task.options);

export class BatchFolder {
  constructor(readonly path: string) {}

  /** The tasks of the last batch that ran here. */
  tasks(): Task[] {
    const file = join(this.path, MANIFEST);
    const text = this.read(MANIFEST);
    if (text === undefined)
      throw new InputError(`${this.path} has no ${MANIFEST}. Name a folder that feedarc batch wrote.`);
    const { schema, tasks } = parseRecord(text) ?? {};
    if (schema === FOLDER_SCHEMA && Array.isArray(tasks) && tasks.every(isTask)) return tasks;
    if (typeof schema === "string" && schema !== FOLDER_SCHEMA) {
      throw new InputError(
        `${file} has the format ${schema}, and this feedarc reads ${FOLDER_SCHEMA}. Update feedarc.`,
      );
    }
    throw new InputError(
      `${file} is damaged or is not feedarc's. Remove it and run the batch again, or choose another folder.`,
    );
  }

  /** The tasks, or none in a new folder. */
  tasksIfAny(): Task[] {
    return this.read(MANIFEST) ? this.tasks() : [];
  }

  async begin(tasks: readonly Task[]): Promise<void> {
    this.tasksIfAny();
    mkdirSync(join(this.path, "results"), { recursive: true });
    for (const part of ["", "results", "failures", "checkpoints", "drawings"]) this.removeLeftovers(part);
    await this.write("", MANIFEST, formatJson({ schema: FOLDER_SCHEMA, tasks }));
  }

  /** A result that a power cut has left incomplete counts as missing. */
  result(id: string): Record<string, unknown> | undefined {
    const result = parseRecord(this.read("results", `${id}.json`));
    return result?.task === id ? result : undefined;
  }

  failure(id: string): Failure | undefined {
    const { cause, message } = parseRecord(this.read("failures", `${id}.json`)) ?? {};
    return typeof cause === "string" ? ({ cause, message: String(message) } as Failure) : undefined;
  }

  outcome(id: string): Outcome | undefined {
    const result = this.result(id) && this.read("results", `${id}.json`);
    if (!result) return this.failure(id);
    const [svg, html] = DRAWING_FORMATS.map((format) => this.read("drawings", `${id}.${format}`));
    return { result, drawing: svg && html ? { svg, html } : undefined };
  }

  /** The result is written last, so a task that has one has all its files. */
  async save(id: string, outcome: Outcome): Promise<void> {
    if ("cause" in outcome) return this.write("failures", `${id}.json`, formatJson({ task: id, ...outcome }));
    for (const format of DRAWING_FORMATS) {
      if (outcome.drawing) await this.write("drawings", `${id}.${format}`, outcome.drawing[format]);
    }
    await writeFileAtomic(join(this.path, "results", `${id}.json`), outcome.result);
    for (const part of ["failures", "checkpoints"]) {
      const file = join(this.path, part, `${id}.json`);
      if (statSync(file, { throwIfNoEntry: false })) rmSync(file, { force: true });
    }
  }

  checkpoint(id: string): string | undefined {
    return this.read("checkpoints", `${id}.json`);
  }

  saveCheckpoint(id: string, text: string): Promise<void> {
    return this.write("checkpoints", `${id}.json`, text);
  }

  resultCount(): number {
    return readdirSync(join(this.path, "results")).filter((name) => name.endsWith(".json")).length;
  }

  async write(part: string, name: string, text: string): Promise<void> {
    mkdirSync(join(this.path, part), { recursive: true });
    await writeFileAtomic(join(this.path, part, name), text);
  }

  private read(...parts: string[]): string | undefined {
    const file = join(this.path, ...parts);
    try {
      return statSync(file, { throwIfNoEntry: false }) && readFileSync(file, "utf8");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
      throw error;
    }
  }

  private removeLeftovers(part: string): void {
    const folder = join(this.path, part);
    for (const name of statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder) : []) {
      const status = LEFTOVER.test(name) && statSync(join(folder, name), { throwIfNoEntry: false });
      if (status && Date.now() - status.mtimeMs > LEFTOVER_MILLISECONDS) rmSync(join(folder, name), { force: true });
    }
  }
}
