// SARIF 2.1.0, the format that code scanning services and editors read.
import { createHash } from "node:crypto";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../package.json";
import { type Finding, RULES } from "./findings.js";

function locationOf(file: string, line: number | undefined): object {
  const artifactLocation = isAbsolute(file)
    ? { uri: pathToFileURL(file).href }
    : { uri: file.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
  return { physicalLocation: { artifactLocation, region: { startLine: line ?? 1 } } };
}

export function sarifOf(findings: readonly Finding[]): string {
  const rules = Object.entries(RULES).map(([id, { title, help }]) => ({
    id,
    shortDescription: { text: title },
    fullDescription: { text: `${title}. ${help}` },
    help: { text: help },
  }));
  const results = findings.map(({ rule, level, message, file, line, identity }) => ({
    ruleId: rule,
    ruleIndex: Object.keys(RULES).indexOf(rule),
    level,
    // In a message, square brackets would make a link of a name such as [id](x), and braces a placeholder.
    message: { text: message.replace(/[[\]](?=.*\]\(|\()/g, "\\$&").replace(/[{}]/g, "$&$&") },
    ...(file !== undefined && { locations: [locationOf(file, line)] }),
    partialFingerprints: { "feedarc/v1": createHash("sha256").update(JSON.stringify(identity)).digest("hex") },
  }));
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "feedarc", version, rules } }, results }],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
