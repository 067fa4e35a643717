// `nodes` and `groupBy`, which label and merge entrants as they do the nodes of a graph.
import { graphFromArcs, InputError, labelOf } from "@feedarc/graph-core";
import { choose, groupsOf, type ReadNotice } from "@feedarc/graph-core/internal";
import { shown, shownList } from "@feedarc/graph-core/internal-text";
import type { Contests, Rename } from "../contests.js";
import type { ReadResultsOptions } from "../options.js";

/** The new key and name of each entrant. The table may list the file's own ids, or the names. */
export function renamingOf({ ids, keys = ids }: Contests, { nodes: given, groupBy }: ReadResultsOptions) {
  const nodes = given && ("header" in given ? { header: given.header, rows: [...given.rows] } : [...given]);
  const records = (Array.isArray(nodes) ? nodes : (nodes?.rows ?? [])).flatMap((row) => Object.values(row ?? {}));
  const cells = new Set(records.map(String));
  const listed = (names: readonly string[]): number => names.filter((name) => cells.has(name)).length;
  const bare = graphFromArcs([], listed(keys) > listed(ids) ? keys : ids);
  const notices: ReadNotice[] = [];
  // A table of other names need not list those who have only one.
  const isTold = ({ code }: { code: string }): boolean =>
    groupBy === undefined || !/^(unlisted|unknown)-nodes$/.test(code);
  const graph = choose({ ...bare, labels: ids }, { nodes }, (notice) => isTold(notice) && notices.push(notice));
  const groups = groupBy === undefined ? [] : groupsOf(graph, String(groupBy));
  if (groupBy !== undefined && !groups.some(Boolean)) {
    throw new InputError(`Cannot group by ${shown(String(groupBy))}: it fits none of ${shownList(ids, 3)}.`);
  }
  const groupNames = new Set(groups);
  const renamed = new Map(
    keys.map((key, entrant) => {
      const group = groups[entrant] ?? (groupNames.has(ids[entrant]) ? ids[entrant] : undefined);
      const label = labelOf(graph, entrant);
      return [
        key,
        group === undefined ? { key, name: label === ids[entrant] ? undefined : label } : { key: group, name: group },
      ];
    }),
  );
  const rename: Rename = (key) => renamed.get(key);
  return {
    rename,
    notices,
    reading: graph.reading && { ...graph.reading, assumed: graph.reading.assumed.filter(isTold) },
  };
}
