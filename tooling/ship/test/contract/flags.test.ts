import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apps } from "../workspace.js";

/** The usage line, flags and choices of a command and its subcommands, without the wording of the help. */
function describeFlags(cli: string, command: string[] = []): string {
  const help = execFileSync(process.execPath, [cli, ...command, "--help"], { encoding: "utf8" });
  const unwrapped = help.replace(/\n {7,}/g, "  ");
  const flags = Array.from(unwrapped.matchAll(/^ {2}(-\S+(?: \S+)*)(.*)$/gm), ([, flag, text]) => {
    const choices = /choices:\s+((?:"[^"]*",?\s*)+)/.exec(text)?.[1].match(/(?<=")[^",\s]+(?=")/g);
    return `  ${flag}${choices ? `: ${choices.join(" | ")}` : ""}\n`;
  });
  const listed = /^Commands:\n((?:.+\n)+)/m.exec(unwrapped)?.[1].match(/(?<=^ {2})\S+/gm) ?? [];
  const subcommands = listed.filter((name) => name !== "help").map((name) => describeFlags(cli, [...command, name]));
  return [`${help.split("\n")[0]}\n${flags.sort().join("")}`, ...subcommands].join("\n");
}

test.each(apps)("$name has the flags that its snapshot says (npm run update-api accepts a change)", async (app) => {
  await expect(describeFlags(join(app.folder, "dist/cli.js"))).toMatchFileSnapshot(`../../api/${app.name}.flags.txt`);
});
