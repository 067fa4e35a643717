// A batch folder. Each file is replaced in one step and a task's files are named by its content, so runs need no lock.
import { accessSync, constants, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { formatJson } from "@feedarc/commands";
import { InputError } from "@feedarc/graph-core";
import { writeFileAtomic } from "@feedarc/io-formats/node";
import { DRAWING_FORMATS, type Failure, isNoWorse, type Outcome, parseRecord } from "../task.js";
import { formatManifest, type Manifest, parseManifest } from "./manifest.js";

const MANIFEST = "batch.json";
const LEFTOVER = /^\..+\.\d+-[0-9a-z]+\.tmp$/;
/** No write takes this long, so an older temporary file belongs to a run that was killed. */
const LEFTOVER_MILLISECONDS = 3_600_000;
const SUMMARIES = ["summary.csv", "means.csv", "report.html"];

/** Node's recursive mkdir never returns where a file system refuses new folders with ENOENT, as /proc does. */
function makeFolders(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolders(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

export class BatchFolder {
  constructor(readonly path: string) {}

  hasManifest(): boolean {
    return Boolean(this.read(MANIFEST));
  }

  /** That of the last batch that ran here. */
  manifest(): Manifest {
    const file = join(this.path, MANIFEST);
    const text = this.read(MANIFEST);
    if (text !== undefined) return parseManifest(text, file, statSync(file).mtime);
    throw new InputError(`${this.path} has no ${MANIFEST}. Name a folder that feedarc batch wrote.`);
  }

  /** Throws what `begin` would throw, and changes nothing. */
  check(): void {
    let nearest = join(this.path, "results");
    while (!existsSync(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
    const refusal = (reason: string) => new InputError(`Cannot write in ${this.path}: ${reason} Choose another --out.`);
    if (!statSync(nearest).isDirectory()) throw refusal(`${nearest} is not a folder.`);
    try {
      for (const folder of [nearest, this.path].filter(existsSync)) accessSync(folder, constants.W_OK | constants.X_OK);
    } catch (error) {
      throw refusal(
        (error as NodeJS.ErrnoException).code === "EROFS" ? "the disk is read-only." : "permission is denied.",
      );
    }
    if (this.hasManifest()) this.manifest();
  }

  async begin(manifest: Manifest): Promise<void> {
    this.check();
    this.makeFolder("results");
    const parts = ["", "results", "failures", "checkpoints", "drawings", "inputs"];
    for (const part of [...parts, ...this.namesIn("rounds").map((name) => `rounds/${name}`)])
      this.removeLeftovers(part);
    const isChanged = this.hasManifest() && JSON.stringify(this.manifest().tasks) !== JSON.stringify(manifest.tasks);
    // A run that is killed must not leave the summaries of another job file.
    for (const name of isChanged ? SUMMARIES : []) rmSync(join(this.path, name), { force: true });
    await this.write("", MANIFEST, formatManifest(manifest));
  }

  /** A result that a power cut has left incomplete counts as missing. */
  result(id: string): Record<string, unknown> | undefined {
    const result = parseRecord(this.read("results", `${id}.json`));
    return result?.task === id ? result : undefined;
  }

  failure(id: string): Failure | undefined {
    const { task: _, ...failure } = parseRecord(this.read("failures", `${id}.json`)) ?? {};
    return typeof failure.cause === "string"
      ? ({ ...failure, message: String(failure.message) } as Failure)
      : undefined;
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
    for (const part of ["failures", "checkpoints"]) this.remove(part, `${id}.json`);
  }

  checkpoint(id: string): string | undefined {
    return this.read("checkpoints", `${id}.json`);
  }

  async saveCheckpoint(id: string, text: string): Promise<void> {
    if (isNoWorse(text, this.checkpoint(id))) await this.write("checkpoints", `${id}.json`, text);
  }

  resultCount(): number {
    return readdirSync(join(this.path, "results")).filter((name) => name.endsWith(".json")).length;
  }

  async write(part: string, name: string, text: string): Promise<void> {
    this.makeFolder(part);
    await writeFileAtomic(join(this.path, part, name), text);
  }

  remove(part: string, name: string): void {
    const file = join(this.path, part, name);
    if (statSync(file, { throwIfNoEntry: false })) rmSync(file, { force: true });
  }

  private makeFolder(part: string): void {
    try {
      makeFolders(join(this.path, part));
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const cause = /^E(ACCES|PERM|NOENT|ROFS)$/.test(String(code)) ? "no folder may be made there" : message;
      const reason = code === "ENOSPC" ? "the disk is full. Free some space." : `${cause}. Choose another --out.`;
      throw new InputError(`Cannot write in ${this.path}: ${reason}`);
    }
  }

  read(...parts: string[]): string | undefined {
    const file = join(this.path, ...parts);
    try {
      return statSync(file, { throwIfNoEntry: false }) && readFileSync(file, "utf8");
    } catch (error) {
      if (/^ENO(ENT|TDIR)$/.test(String((error as NodeJS.ErrnoException).code))) return undefined;
      throw error;
    }
  }

  private namesIn(part: string): string[] {
    const folder = join(this.path, part);
    return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
  }

  private removeLeftovers(part: string): void {
    const folder = join(this.path, part);
    for (const name of this.namesIn(part)) {
      const status = LEFTOVER.test(name) && statSync(join(folder, name), { throwIfNoEntry: false });
      if (status && Date.now() - status.mtimeMs > LEFTOVER_MILLISECONDS) rmSync(join(folder, name), { force: true });
    }
  }
}
