import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { libraries, type Member } from "../workspace.js";
import { QUICK, run, userEnvironment } from "./run.js";

export const tarballOf = ({ name, version }: Member): string =>
  join(inject("scratch"), `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);

const asDependencies = (members: Member[]) =>
  Object.fromEntries(members.map((member) => [member.name, `file:${tarballOf(member)}`]));

/** Installs only these libraries into a new folder. The feedarc libraries that they declare come from tarballs too. */
export async function installAlone(folderName: string, wanted: Member[]): Promise<string> {
  const folder = join(inject("scratch"), folderName);
  const overrides = asDependencies(libraries.filter((library) => !wanted.includes(library)));
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ type: "module", dependencies: asDependencies(wanted), overrides }),
  );
  const install = () => run(folder, "npm", ["install", ...QUICK], userEnvironment(), 60_000);
  // On rare runs npm stalls while it reads a local tarball. A fault in a package fails both tries.
  await install().catch(install);
  return folder;
}
