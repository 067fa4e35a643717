// The packages and peers of the suite, fetched once from npm into a folder outside the repository.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const CACHE =
  process.env.FEEDARC_BENCH_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "feedarc-bench");
const PEERS = ["madge@8.0.0", "dependency-cruiser@17.4.3", "oxlint@1.98.0", "typescript@5.9.3"];

/** npm could not supply something. The row is skipped. */
export class Unavailable extends Error {}

function npm(cwd: string, ...args: string[]): string {
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--silent"];
  const { status, stdout } = spawnSync("npm", [...args, ...flags], { cwd, encoding: "utf8", timeout: 300_000 });
  if (status !== 0) throw new Unavailable(`npm ${args.join(" ")} failed`);
  return stdout.trim();
}

/** Fills a folder once. It gets its name only when it is whole. */
export function cached(name: string, fill: (folder: string) => void): string {
  const folder = join(CACHE, name.replace(/[^\w.-]+/g, "-"));
  if (existsSync(folder)) return folder;
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  fill(partial);
  renameSync(partial, folder);
  return folder;
}

/** A published package, unpacked outside any node_modules, which the peers would skip. */
export const packageFolder = (spec: string): string =>
  cached(`package ${spec}`, (folder) => {
    const tarball = npm(folder, "pack", spec);
    const { status } = spawnSync("tar", ["xzf", tarball, "--strip-components=1"], { cwd: folder });
    if (status !== 0) throw new Unavailable(`tar could not unpack ${tarball}`);
  });

export function peerCommand(name: string): string {
  const folder = cached(`peers ${PEERS.join(" ")}`, (partial) => {
    writeFileSync(join(partial, "package.json"), "{}");
    npm(partial, "install", ...PEERS);
  });
  return join(folder, "node_modules/.bin", name);
}
