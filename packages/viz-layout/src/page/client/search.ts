/** Letters that Unicode does not split into a plain letter and a mark. */
const PLAIN: Record<string, string> = { ø: "o", ł: "l", đ: "d", ð: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe", þ: "th" };

function fold(text: string): string {
  const lowered = text.toLowerCase();
  if (/^[ -~]*$/.test(lowered)) return lowered;
  return lowered
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[øłđðıßæœþ]/g, (letter) => PLAIN[letter]);
}

const isBreak = (character: string | undefined): boolean => character === undefined || !/[\p{L}\p{N}]/u.test(character);

/**
 * The nodes whose label or id holds every word of the query, whatever their case and accents. Exact matches come first,
 * then file names, whole words, starts of words, the rest, and names that hold the words apart.
 */
export function findNodes(ids: readonly string[], labels: readonly string[], query: string): number[] {
  const wanted = fold(query.trim());
  const words = wanted.split(/\s+/);
  const groups: number[][] = [[], [], [], [], [], [], []];
  const none = groups.length;

  function rankOf(name: string): number {
    if (name === query || name === query.trim()) return 0;
    const text = fold(name);
    const start = text.lastIndexOf(wanted);
    if (start < 0) return words.length > 1 && words.every((word) => text.includes(word)) ? 6 : none;
    if (text === wanted) return 1;
    if (!isBreak(text[start - 1])) return 5;
    const rest = text.slice(start + wanted.length);
    const isFileName = (start === 0 || text[start - 1] === "/") && /^(\.\w+)?$/.test(rest);
    return isFileName ? 2 : isBreak(rest[0]) ? 3 : 4;
  }

  for (let node = 0; node < ids.length; node++) {
    const rank = Math.min(rankOf(ids[node]), labels === ids ? none : rankOf(labels[node]));
    groups[rank]?.push(node);
  }
  return groups.flat();
}
