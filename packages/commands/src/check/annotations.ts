// The workflow commands by which GitHub Actions marks lines in a pull request.
import { printable } from "@feedarc/graph-core/internal-text";
import { counted } from "../text/numbers.js";
import { type Finding, RULES } from "./findings.js";

/** GitHub shows this many of each level for a step, and drops the rest without a word. */
const MOST_OF_A_LEVEL = 10;
const COMMANDS = { error: "error", warning: "warning", note: "notice" };

const escapeData = (text: string): string => text.replaceAll("%", "%25").split("\n").map(printable).join("%0A");
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

function formatAnnotation({ rule, level, message, file, line }: Finding): string {
  const properties = Object.entries({ file, line, title: RULES[rule].title }).flatMap(([name, value]) => {
    return value === undefined ? [] : `${name}=${escapeProperty(String(value))}`;
  });
  return `::${COMMANDS[level]} ${properties.join(",")}::${escapeData(message)}\n`;
}

export function formatAnnotations(findings: readonly Finding[]): string {
  const crashesFirst = findings.toSorted((one, other) => +(other.rule === "crash") - +(one.rule === "crash"));
  const lines = Object.entries(COMMANDS).flatMap(([level, command]) => {
    const own = crashesFirst.filter((finding) => finding.level === level);
    if (own.length <= MOST_OF_A_LEVEL) return own.map(formatAnnotation);
    const rest = counted(own.length - MOST_OF_A_LEVEL + 1, `more ${command}`);
    const last = `::${command} title=feedarc check::… and ${rest}; --json or -o report.sarif gives them all\n`;
    return [...own.slice(0, MOST_OF_A_LEVEL - 1).map(formatAnnotation), last];
  });
  return lines.join("");
}

/** A runner takes a line for a command if it begins with `::`, after any spaces, or holds `##[`. A name must not do that. */
export const withoutCommands = (text: string): string =>
  text.replace(/^([^\S\n]*)::/gm, "$1\\::").replaceAll("##[", "##\\[");
