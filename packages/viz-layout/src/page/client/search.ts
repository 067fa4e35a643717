// Runs in the page, so it imports only types (see ../html.ts).

/** The nodes whose label or id holds the query: exact matches, then those in another case, whole words, and the rest. */
export function findNodes(ids: readonly string[], labels: readonly string[], query: string): number[] {
  const lowered = query.trim().toLowerCase();
  const isBreak = (character: string | undefined) => character === undefined || !/[\p{L}\p{N}]/u.test(character);
  const groups: number[][] = [[], [], [], [], [], []];
  const none = groups.length;

  function rankOf(name: string): number {
    if (name === query || name === query.trim()) return 0;
    const text = name.toLowerCase();
    const start = text.lastIndexOf(lowered);
    if (start < 0) return none;
    if (text === lowered) return 1;
    if (!isBreak(text[start - 1])) return 5;
    const rest = text.slice(start + lowered.length);
    const isFileName = (start === 0 || text[start - 1] === "/") && /^(\.\w+)?$/.test(rest);
    return isFileName ? 2 : isBreak(rest[0]) ? 3 : 4;
  }

  for (let node = 0; node < ids.length; node++) {
    const rank = Math.min(rankOf(ids[node]), labels === ids ? none : rankOf(labels[node]));
    groups[rank]?.push(node);
  }
  return groups.flat();
}
