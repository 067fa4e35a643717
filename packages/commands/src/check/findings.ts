// A verdict as a list of findings, each at a place in a file: what SARIF and annotations both report.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { describeEntry } from "@feedarc/graph-core/internal";
import { pathOf } from "@feedarc/imports/internal";
import { formatPath } from "../text/lists.js";
import { type ProjectCheckResult, STALE_REASONS } from "./checked.js";
import { crashDetails, crashSitesOf, describeCrash, describeMove, moveDetails } from "./crash-text.js";
import { adviceOn, describeCycle, describeImport } from "./import-text.js";

export const RULES = {
  cycle: {
    title: "Removing this dependency helps to break every cycle",
    help: "It is one of the fewest dependencies whose removal leaves no cycle. Remove it, or accept it in a baseline.",
  },
  "new-cycle": {
    title: "This dependency newly lies on a cycle",
    help: "The strict baseline does not accept it. Remove it, or run feedarc check with --update-baseline.",
  },
  "stale-baseline": {
    title: "A baseline entry accepts nothing",
    help: "It could hide a later cycle. Run feedarc check with --update-baseline to drop it.",
  },
  unparsed: {
    title: "A file does not parse",
    help: "Its imports may be missed, and with them a cycle. Mend the file, or leave it out with --exclude.",
  },
  unresolved: {
    title: "An import leads to no file",
    help: "It could hide a cycle. Say where it leads with --alias, or that it is not the project's with --external.",
  },
  "no-arcs": { title: "Nothing was checked", help: "The graph has no arcs. Check the path, and what was left out." },
  crash: {
    title: "A cycle fails at load",
    help: "In one order of loading, a name is read before it is set, or an await never returns. Break the cycle, or read the name later.",
  },
  move: {
    title: "Moving these declarations takes modules off cycles",
    help: "Move them to a new file with the imports that they need, and import them from there.",
  },
  "other-language": {
    title: "Sources in another language were not read",
    help: "Cycles among them are not found. Leave them out with --exclude.",
  },
};

export interface Finding {
  rule: keyof typeof RULES;
  level: "error" | "warning" | "note";
  message: string;
  /** From the top of the repository, or absolute if it lies outside. Standard input has none. */
  file?: string;
  line?: number;
  /** Tells the finding from the others of its rule, and stays the same when lines move. */
  identity: string[];
}

/** Code hosts place a finding by its path in the repository, wherever the command ran. */
function repositoryTop(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryTop(dirname(folder));
}

/** A crash fails the check by itself, or with the cycle that it lies on. */
function crashFindings({ crashes = [], sources, passed }: ProjectCheckResult): Finding[] {
  return crashSitesOf(crashes).map((site) => ({
    rule: "crash",
    level: site.accepted ? "note" : passed ? "warning" : "error",
    message: [`${describeCrash(site)}.`, ...crashDetails(site)].join("\n"),
    file: sources && pathOf(sources, site.file),
    line: site.line,
    identity: [site.file, site.name],
  }));
}

function moveFindings({ moves = [], sources, feedbackArcs, newlyCyclic }: ProjectCheckResult): Finding[] {
  return (feedbackArcs.length > 0 && !newlyCyclic ? moves : []).map((move) => ({
    rule: "move",
    level: "note",
    message: [`${move.file}: ${describeMove(move)}.`, ...moveDetails(move)].join("\n"),
    file: sources && pathOf(sources, move.file),
    line: move.line,
    identity: [move.file],
  }));
}

function unreadFindings({ sources, reading, failOn = [] }: ProjectCheckResult, strict = false): Finding[] {
  const levelOf = (isGate: boolean): Finding["level"] => (isGate || failOn.includes("unread") ? "error" : "warning");
  const problems = (sources?.problems ?? []).map(
    ({ type, file, line, message, isAsset }): Finding => ({
      rule: type,
      level: isAsset ? "note" : levelOf(strict && type === "unparsed"),
      message: `${file} ${message}.`,
      file: sources && pathOf(sources, file),
      line,
      identity: [file, message],
    }),
  );
  const languages = (reading?.unread ?? []).filter(({ code }) => code === "other-language");
  return problems.concat(
    languages.map((entry) => ({
      rule: "other-language",
      level: levelOf(false),
      message: `${describeEntry(entry)}.`,
      file: entry.examples[0],
      identity: [entry.text],
    })),
  );
}

function cycleFindings(result: ProjectCheckResult, path?: string): Finding[] {
  const { cuts, sources } = result;
  const rule = result.newlyCyclic ? "new-cycle" : "cycle";
  const level = result.failOn?.includes("cycle") === false ? "warning" : "error";
  const closes = result.newlyCyclic ? "newly lies on the cycle" : "closes the cycle";
  if (!cuts || !sources) {
    return result.feedbackArcs.map(({ source, target, cycle, cycleLabels = cycle }) => {
      const message = `${formatPath(cycle.length > 0 ? [...cycleLabels, cycleLabels[0]].slice(0, 2) : [source, target])} ${closes} ${describeCycle(cycleLabels)}.`;
      return { rule, level, message, file: path, identity: [source, target] };
    });
  }
  return cuts.flatMap(({ cycle, imports }) =>
    imports.map((each): Finding => {
      const fact = `${each.file} ${describeImport(each)}, which ${closes} ${describeCycle(cycle)}`;
      const message = [`${fact}.`, ...adviceOn(each)].join("\n");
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
  let findings = cycleFindings(result, path);
  for (const { source, target, reason } of result.stale) {
    const message = `${formatPath([source, target])} ${STALE_REASONS[reason]}; --update-baseline drops it.`;
    findings.push({ rule: "stale-baseline", level, message, file: baseline, identity: [source, target] });
  }
  findings = findings.concat(crashFindings(result), unreadFindings(result, strict), moveFindings(result));
  if (result.graph.arcs === 0) {
    const message = "Nothing was checked: the graph has no arcs.";
    findings.push({ rule: "no-arcs", level, message, file: path, identity: [] });
  }
  const checked = resolve(sources?.folder ?? (path === undefined || path === "-" ? "." : path));
  const top = repositoryTop(checked) ?? repositoryTop(process.cwd()) ?? process.cwd();
  return findings.map(({ file, ...finding }) => {
    if (file === undefined || file === "-") return finding;
    const way = relative(top, file) || ".";
    const isOutside = way.split(sep)[0] === ".." || isAbsolute(way);
    return { ...finding, file: isOutside ? resolve(file) : way.replaceAll(sep, "/") };
  });
}
