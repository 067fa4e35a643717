import { createHash } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { InputError } from "@feedarc/graph-core";
import { glob } from "tinyglobby";
import { extensionOf, type TaskFile } from "../task.js";

/** Finds and hashes the files that a job file names. */
export class Inputs {
  /** Where each content lies on this machine, by its hash. */
  readonly paths = new Map<string, string>();
  private readonly files = new Map<string, TaskFile>();

  constructor(private readonly base: string) {}

  async matching(pattern: string): Promise<TaskFile[]> {
    const isFile = statSync(resolve(this.base, pattern), { throwIfNoEntry: false })?.isFile();
    const names = isFile
      ? [pattern]
      : await glob(pattern, { cwd: this.base, expandDirectories: false, absolute: isAbsolute(pattern) });
    if (names.length === 0) throw new InputError(`No file matches ${pattern} in ${this.base}. Check the path.`);
    const files = [];
    for (const name of names.sort()) files.push(await this.named(name));
    return files;
  }

  async named(name: string): Promise<TaskFile> {
    const known = this.files.get(name);
    if (known) return known;
    const path = resolve(this.base, name);
    if (!statSync(path, { throwIfNoEntry: false })?.isFile())
      throw new InputError(`${path} is no file. Check the path.`);
    const hash = createHash("sha256");
    for await (const block of createReadStream(path)) hash.update(block);
    const file = { sha256: hash.digest("hex"), extension: extensionOf(name), name };
    this.files.set(name, file);
    this.paths.set(file.sha256, path);
    return file;
  }
}
