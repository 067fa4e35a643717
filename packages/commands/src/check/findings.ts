// A verdict as a list of findings, each at a place in a file: what SARIF and annotations both report.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pathOf } from "@feedarc/imports/internal";
import { formatPath } from "../text/lists.js";
import { type ProjectCheckResult, STALE_REASONS } from "./checked.js";
import { barrelAdvice, describeCycle, describeImport } from "./import-text.js";

export const RULES = {
  cycle: "Removing this dependency helps to break every cycle",
  "new-cycle": "This dependency newly lies on a cycle",
  "stale-baseline": "A baseline entry accepts nothing",
  unparsed: "A file does not parse",
  unresolved: "An import leads to no file",
  "no-arcs": "Nothing was checked",
};

export interface Finding {
  rule: keyof typeof RULES;
  level: "error" | "warning";
  message: string;
  /** From the top of the repository, or absolute if it lies outside. Standard input has none. */
  file?: string;
  line?: number;
  /** Tells the finding from the others of its rule, and stays the same when lines move. */
  identity: string[];
}

/** Code hosts place a finding by its path in the repository, wherever the command ran. */
function repositoryTop(folder = process.cwd()): string {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? process.cwd() : repositoryTop(dirname(folder));
}

function cycleFindings(result: ProjectCheckResult, path?: string): Finding[] {
  const { cuts, sources } = result;
  const [rule, level] = [result.newlyCyclic ? "new-cycle" : "cycle", "error"] as const;
  const closes = result.newlyCyclic ? "newly lies on the cycle" : "closes the cycle";
  if (!cuts || !sources) {
    return result.feedbackArcs.map(({ source, target, cycle, cycleLabels = cycle }) => {
      const message = `${formatPath([...cycleLabels, cycleLabels[0]].slice(0, 2))} ${closes} ${describeCycle(cycleLabels)}.`;
      return { rule, level, message, file: path, identity: [source, target] };
    });
  }
  return cuts.flatMap(({ cycle, imports }) =>
    imports.map((each): Finding => {
      const fact = `${each.file} ${describeImport(each)}, which ${closes} ${describeCycle(cycle)}`;
      const message = [`${fact}.`, ...barrelAdvice(each)].join("\n");
      const identity = [each.file, each.imported, each.kind];
      return { rule, level, message, file: pathOf(sources, each.file), line: each.line, identity };
    }),
  );
}

/** What the check was run on and with, where a result does not say. */
export interface FindingOptions {
  /** The graph's file. */
  path?: string;
  /** The baseline's file. */
  baseline?: string;
  strict?: boolean;
}

export function findingsOf(result: ProjectCheckResult, { path, baseline, strict }: FindingOptions = {}): Finding[] {
  const { sources } = result;
  const level = strict ? "error" : "warning";
  const findings = cycleFindings(result, path);
  for (const { source, target, reason } of result.stale) {
    const message = `${formatPath([source, target])} ${STALE_REASONS[reason]}; --update-baseline drops it.`;
    findings.push({ rule: "stale-baseline", level, message, file: baseline, identity: [source, target] });
  }
  for (const { type, file, line, message } of sources?.problems ?? []) {
    const place = { file: sources && pathOf(sources, file), line, identity: [file, message] };
    findings.push({
      rule: type === "unparsed" ? type : "unresolved",
      level: type === "unparsed" ? level : "warning",
      message: `${file} ${message}.`,
      ...place,
    });
  }
  if (result.graph.arcs === 0) {
    const message = "Nothing was checked: the graph has no arcs.";
    findings.push({ rule: "no-arcs", level, message, file: path, identity: [] });
  }
  const top = repositoryTop();
  return findings.map(({ file, ...finding }) => {
    if (file === undefined || file === "-") return finding;
    const way = relative(top, file) || ".";
    const isOutside = way.split(sep)[0] === ".." || isAbsolute(way);
    return { ...finding, file: isOutside ? resolve(file) : way.replaceAll(sep, "/") };
  });
}
