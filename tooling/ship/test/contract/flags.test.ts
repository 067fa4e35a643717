import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { apps, readText } from "../workspace.js";
import { releases } from "./releases.js";

/** The usage line, flags and choices of a command and its subcommands, without the wording of the help. */
function describeFlags(cli: string, command: string[] = []): string {
  const help = execFileSync(process.execPath, [cli, ...command, "--help"], { encoding: "utf8" });
  const unwrapped = help.replace(/\n {7,}/g, "  ");
  const flags = Array.from(unwrapped.matchAll(/^ {2}(-\S+(?: \S+)*)(.*)$/gm), ([, flag, text]) => {
    const choices = /choices:\s+((?:"[^"]*",?\s*)+)/.exec(text)?.[1].match(/(?<=")[^",\s]+(?=")/g);
    return `  ${flag}${choices ? `: ${choices.join(" | ")}` : ""}\n`;
  });
  const [usage] = help.split("\n");
  // Commands are listed under several headings, each as one word and then its summary.
  const listed = usage.endsWith("[command]") ? (unwrapped.match(/(?<=^ {2})[a-z][\w-]*(?= {2})/gm) ?? []) : [];
  const subcommands = listed.filter((name) => name !== "help").map((name) => describeFlags(cli, [...command, name]));
  return [`${usage}\n${flags.sort().join("")}`, ...subcommands].join("\n");
}

/** Each thing that a description lets a user type, such as "feedarc solve --method=exact", whatever its placeholders. */
function usesIn(description: string): string[] {
  return description
    .trim()
    .split("\n\n")
    .flatMap((block) => {
      const [usage, ...flags] = block.split("\n");
      const [command, operands] = usage.replace("Usage: ", "").split(" [options]");
      const required = operands.match(/</g)?.length ?? 0;
      const most = operands.includes("...") ? 3 : (operands.match(/[<[]/g)?.length ?? 0);
      const counts = Array.from({ length: most - required + 1 }, (_, extra) => `with ${required + extra} arguments`);
      return [...counts, ...flags.flatMap(usesOfFlag)].map((use) => `${command} ${use}`);
    });
}

function usesOfFlag(line: string): string[] {
  const [flag, choices] = line.trim().split(": ");
  const names = flag.match(/(?<=^|, )-[\w-]+/g) ?? [];
  const bare = flag.includes("<") ? [] : [""];
  const values = /[<[]/.test(flag) ? (choices?.split(" | ") ?? ["anything"]).map((value) => `=${value}`) : [];
  return names.flatMap((name) => [...bare, ...values].map((value) => name + value));
}

function lostUses(released: string, today: string): string[] {
  const uses = new Set(usesIn(today));
  return usesIn(released).filter((use) => !uses.has(use) && !uses.has(use.replace(/=.*/, "=anything")));
}

describe.each(apps)("$name", ({ name, folder }) => {
  let description: string;
  beforeAll(() => {
    description = describeFlags(join(folder, "dist/cli.js"));
  });

  test("has the flags that its snapshot says (npm run update-api accepts a change)", async () => {
    await expect(description).toMatchFileSnapshot(`../../api/${name}.flags.txt`);
  });

  const records = releases.map(({ version, folder }) => ({ version, file: join(folder, "api", `${name}.flags.txt`) }));
  test.each(records.filter(({ file }) => existsSync(file)))(
    "has every command, flag and choice of version $version",
    ({ file }) => {
      expect(lostUses(readText(file), description)).toEqual([]);
    },
  );
});

test("a lost flag, letter or choice, or a new required argument, is found", () => {
  const released = "Usage: x [options] [graph]\n  --how <way>: a | b\n  -o, --output <file>\n  --quiet\n";
  const today = "Usage: x [options] <graph>\n  --how <name>: a | c\n  --output <path>\n  --quiet <level>\n";
  expect(lostUses(released, today)).toEqual(["x with 0 arguments", "x --how=b", "x -o=anything", "x --quiet"]);
});
