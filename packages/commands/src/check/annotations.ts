// The workflow commands by which GitHub Actions marks lines in a pull request.

import { printable } from "@feedarc/graph-core/internal";
import { type Finding, RULES } from "./findings.js";

const escapeData = (text: string): string => text.replaceAll("%", "%25").split("\n").map(printable).join("%0A");
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

export function formatAnnotations(findings: readonly Finding[]): string {
  const lines = findings.map(({ rule, level, message, file, line }) => {
    const properties = Object.entries({ file, line, title: RULES[rule] }).flatMap(([name, value]) => {
      return value === undefined ? [] : `${name}=${escapeProperty(String(value))}`;
    });
    return `::${level} ${properties.join(",")}::${escapeData(message)}\n`;
  });
  return lines.join("");
}
