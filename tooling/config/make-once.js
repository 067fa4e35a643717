import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MILLISECONDS = 100;
/** A killed maker's process id may be given to another process, so no lock is trusted for longer than this. */
const PATIENCE_MILLISECONDS = 300_000;

/** @type {(lock: string) => boolean} */
function tryLock(lock) {
  try {
    writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

/** @type {(lock: string) => boolean} */
function holderHasDied(lock) {
  try {
    const pid = Number(readFileSync(lock, "utf8"));
    // Signal 0 only asks whether the process exists. An empty lock is still being written.
    if (pid > 0) process.kill(pid, 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

/**
 * Makes a file unless it exists. Of the builds that ask at once, one makes it and the others wait.
 * @param {string} file
 * @param {(draft: string) => Promise<void>} make writes the file's contents to `draft`
 */
export async function makeOnce(file, make) {
  if (existsSync(file)) return;
  mkdirSync(dirname(file), { recursive: true });
  const lock = `${file}.lock`;
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (!tryLock(lock)) {
    if (existsSync(file)) return;
    if (holderHasDied(lock) || Date.now() > deadline) rmSync(lock, { force: true });
    else await sleep(POLL_MILLISECONDS);
  }
  try {
    if (existsSync(file)) return;
    const draft = `${file}.${randomUUID()}${extname(file)}`;
    await make(draft);
    renameSync(draft, file);
  } finally {
    rmSync(lock, { force: true });
  }
}
