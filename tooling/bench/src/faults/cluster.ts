// The processes of one trial. Each leads a group of its own, so a signal reaches it and its tasks, and nothing else.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { feedarcCli } from "@feedarc/config/testing";

/** Short, so that a lock lapses within a brief suspension. */
export const PATIENCE_SECONDS = 0.5;

/** One `feedarc` command, which is started again whenever it has ended. */
export class Member {
  log = "";
  /** Whether the trial has given its current process a reason to end. */
  isHarmed = false;
  private child: ChildProcess | undefined;

  constructor(
    readonly name: string,
    private readonly words: readonly string[],
    private readonly folder: string,
  ) {}

  /** The exit code or the signal, once it has ended. */
  get ending(): number | string | undefined {
    return this.child?.exitCode ?? this.child?.signalCode ?? undefined;
  }

  start(): void {
    const env = { ...process.env, TMPDIR: this.folder, FEEDARC_PATIENCE_SECONDS: String(PATIENCE_SECONDS) };
    this.isHarmed = false;
    this.child = spawn(process.execPath, [feedarcCli, ...this.words], {
      cwd: this.folder,
      env,
      detached: true,
      stdio: ["ignore", "ignore", "pipe"],
    });
    this.child.stderr?.on("data", (text) => (this.log += text));
  }

  signal(name: NodeJS.Signals): void {
    if (this.child?.pid && this.ending === undefined) process.kill(-this.child.pid, name);
  }

  /** A limit on the size of this process's files stands in for a full disk, and touches no real one. */
  limitFiles(bytes: number | "unlimited"): void {
    if (!this.child?.pid || this.ending !== undefined) return;
    execFileSync("prlimit", ["--pid", String(this.child.pid), `--fsize=${bytes}:`]);
  }

  async stop(): Promise<void> {
    if (!this.child || this.ending !== undefined) return;
    this.signal("SIGKILL");
    await once(this.child, "exit");
  }
}
