// The account of a folder: which files and imports were unread, and which a rule left out.
import type { Reading } from "@feedarc/graph-core";
import { ReadingLog } from "@feedarc/graph-core/internal";
import { pathOf } from "./describe.js";
import type { ImportFacts } from "./model.js";

const LEFT_OUT: Record<keyof ImportFacts["leftOut"], [code: string, text: string]> = {
  type: ["type-imports", "type-only imports, which --imports all counts"],
  dynamic: ["dynamic-imports", "dynamic imports, which --imports all counts"],
  lazy: ["lazy-imports", "lazy imports, which --imports all counts"],
  excluded: ["excluded-imports", "imports of ignored or excluded files"],
  computed: ["computed-imports", "imports with a computed path"],
};

export function readingOf(facts: ImportFacts): Reading {
  const log = new ReadingLog();
  for (const { type, file, line, isAsset } of facts.problems) {
    const place = [`${pathOf(facts, file)}:${line}`];
    if (type === "unparsed") log.unread("unparsed", "files that do not parse; mend them, or use --exclude", place);
    else if (isAsset) log.leaveOut("missing-assets", "imports of missing styles, pictures or data", place);
    else log.unread("unknown-imports", "imports that lead to no file", place);
  }
  for (const [reason, [code, text]] of Object.entries(LEFT_OUT)) {
    const count = facts.leftOut[reason as keyof typeof LEFT_OUT];
    if (count > 0) log.leaveOut(code, text, [], count);
  }
  return log.reading;
}
