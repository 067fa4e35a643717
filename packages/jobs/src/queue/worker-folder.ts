// A worker's temporary folder. Its name tells whose it is, so that the next worker can clear up after a killed one.
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@feedarc/graph-core";
import { sha256 } from "../task.js";
import { KEEP_SECONDS } from "./connection.js";

const NAME = /^feedarc-worker-(?<host>\w{8})-(?<queue>\w{8})-(?<pid>\d+)-/;
const tagOf = (text: string): string => sha256(text).slice(0, 8);

export const diskFault = ({ message }: Error): InputError =>
  new InputError(`This worker cannot write in ${tmpdir()}: ${message}. Free some space, or set TMPDIR.`);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith("."));
  } catch {
    return [];
  }
}

export class WorkerFolder {
  readonly inputs: string;
  /** Finished work that is not yet known to be in a batch's folder. It outlives the worker. */
  readonly outbox: string;
  private readonly path: string;
  private readonly tags: { host: string; queue: string };

  /** `queue` tells this queue from those on other servers too. */
  constructor(queue: string) {
    this.tags = { host: tagOf(hostname()), queue: tagOf(queue) };
    try {
      this.path = mkdtempSync(join(tmpdir(), `feedarc-worker-${this.tags.host}-${this.tags.queue}-${process.pid}-`));
      this.inputs = join(this.path, "inputs");
      this.outbox = join(this.path, "outbox");
      mkdirSync(this.outbox);
    } catch (error) {
      throw diskFault(error as Error);
    }
    for (const name of namesIn(tmpdir())) {
      try {
        this.inherit(name);
      } catch {
        // Another worker that is starting has got there first.
      }
    }
  }

  outboxNames(): string[] {
    return namesIn(this.outbox);
  }

  close(): void {
    rmSync(this.outboxNames().length > 0 ? this.inputs : this.path, { recursive: true, force: true });
  }

  /** Takes over a dead worker's outbox if it served this queue, and removes what nobody needs. */
  private inherit(name: string): void {
    const owner = NAME.exec(name)?.groups;
    if (owner?.host !== this.tags.host || isRunning(Number(owner.pid))) return;
    const path = join(tmpdir(), name);
    const status = lstatSync(path);
    if (!status.isDirectory() || status.uid !== (process.getuid?.() ?? status.uid)) return;
    const outbox = join(path, "outbox");
    const isRecent = (file: string) => Date.now() - lstatSync(join(outbox, file)).mtimeMs < 1000 * KEEP_SECONDS;
    const files = namesIn(outbox).filter(isRecent);
    const isOurs = owner.queue === this.tags.queue;
    for (const file of isOurs ? files : []) renameSync(join(outbox, file), join(this.outbox, file));
    rmSync(isOurs || files.length === 0 ? path : join(path, "inputs"), { recursive: true, force: true });
  }
}
