import type { Stats } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { FOLDER_OPTIONS, isProject, readFolder, statusOf } from "@feedarc/commands";
import { InputError } from "@feedarc/graph-core";
import { pickOptions } from "@feedarc/graph-core/internal-options";
import { rootContext } from "@feedarc/runtime/node";
import { glob } from "tinyglobby";
import { identityOf, packSources } from "../sources.js";
import { extensionOf, inputKey, type Options, sha256, sha256OfFile, type TaskFile } from "../task.js";

/** The pattern as written, then with Windows's separators, then with brackets as parts of names. */
function readingsOf(pattern: string): string[] {
  const slashed = pattern.replaceAll("\\", "/");
  const literal = [/[()]/g, /[()[\]{}!+@|]/g].map((marks) => slashed.replace(marks, "\\$&"));
  return [...new Set([pattern, slashed, ...literal])];
}

/** Finds and hashes the files and folders that a job file names. */
export class Inputs {
  /** Where each file lies on this machine, by `inputKey`. */
  readonly paths = new Map<string, string>();
  /** The import graph of each folder, by `inputKey`. */
  readonly packedSources = new Map<string, string>();
  private readonly known = new Map<string, TaskFile>();

  constructor(
    private readonly base: string,
    private readonly onNotice: (message: string) => void,
  ) {}

  /** A pattern matches files, or folders if it ends in a slash. */
  async matching(pattern: string): Promise<string[]> {
    for (const reading of readingsOf(pattern)) {
      if (this.statusOf(reading)) return [reading];
      const onlyDirectories = reading.endsWith("/");
      const options = { cwd: this.base, expandDirectories: false, absolute: isAbsolute(reading), onlyDirectories };
      const names = await glob(reading, options);
      if (names.length > 0) return names.sort();
    }
    throw new InputError(`No file matches ${pattern} in ${this.base}. Check the path.`);
  }

  isProject(name: string): boolean {
    return isProject(resolve(this.base, name));
  }

  async file(given: string): Promise<TaskFile> {
    const name = this.statusOf(given) ? given : given.replaceAll("\\", "/");
    const known = this.known.get(name);
    if (known) return known;
    const path = resolve(this.base, name);
    if (!this.statusOf(name)?.isFile()) throw new InputError(`${path} is no file. Check the path.`);
    const hash = await sha256OfFile(path).catch(({ code, message }) => {
      throw new InputError(`Cannot read ${path}: ${code === "EACCES" ? "permission is denied" : message}.`);
    });
    const file = { sha256: hash, extension: extensionOf(name), name };
    this.known.set(name, file);
    this.paths.set(inputKey(file), path);
    return file;
  }

  /** Reads the folder's imports, once for each way of reading it. */
  async folder(name: string, options: Options, withImports = false): Promise<TaskFile> {
    const way = JSON.stringify([name, pickOptions(FOLDER_OPTIONS, options), withImports]);
    const known = this.known.get(way);
    if (known) return known;
    const path = resolve(this.base, name);
    const graph = await readFolder(
      [path],
      options,
      rootContext({ notify: ({ text }) => this.onNotice(`${name}: ${text}`) }),
      withImports,
    );
    const text = packSources(graph, { path, name }, withImports);
    const isGraphAll = !withImports && graph.reading?.complete;
    const file = {
      sha256: sha256(text),
      extension: "",
      name,
      sources: true,
      ...(isGraphAll && { identity: sha256(identityOf(graph)) }),
    };
    this.known.set(way, file);
    this.packedSources.set(inputKey(file), text);
    return file;
  }

  private statusOf(name: string): Stats | undefined {
    return statusOf(resolve(this.base, name));
  }
}
