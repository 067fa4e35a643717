// ABIF, the Aggregated Ballot Information Format. A ballot is `27: A > B = C` or `27: A/5, B/2`, a name with odd
// characters stands in brackets or quotes, and `=A:[Ann Lee]` gives a token its name.
import { shown } from "@feedarc/graph-core/internal-text";
import { BallotBuilder } from "./ballot-builder.js";
import { markList } from "./choices.js";
import type { Results, Session } from "./session.js";

const NAME = String.raw`\[[^\]]*\]|"[^"]*"|[^>=,/#"[\]{]+`;
const BALLOT = /^(\d+(?:\.\d+)?)\s*[:*]\s*(.*)$/;
const NAMING = RegExp(String.raw`^=\s*(?<token>${NAME})\s*:\s*(?<name>${NAME})\s*(#.*)?$`);
const OLDER_NAMING = RegExp(String.raw`^(?<name>\[[^\]]*\])\s*:\s*(?<token>${NAME})\s*(#.*)?$`);
/** A name, its rating, and what follows: a separator, or the line's end with any comment or data. */
const MARK = RegExp(String.raw`\s*(${NAME})\s*(?:/\s*(-?\d+(?:\.\d+)?))?\s*(?:([>=,])\s*|:?\s*[#{].*$|$)`, "y");

const isAside = (line: string): boolean => /^($|[#{@]|ABIF\b)/.test(line);
const bare = (name: string): string =>
  name
    .trim()
    .replace(/^\[(.*)\]$|^"(.*)"$/, "$1$2")
    .trim();

export function isAbif(start: string, extension: string): boolean {
  const lines = start.split(/[\r\n]+/, 200).map((line) => line.trim());
  const body = lines.slice(0, Math.max(1, lines.length - 1)).filter((line) => !isAside(line));
  const isNaming = (line: string): boolean => NAMING.test(line) || OLDER_NAMING.test(line);
  const isTelling = (line: string): boolean => isNaming(line) || /[^-=]>|[^\d\s]\/\d|^\d+:\s*\p{L}[^:]*$/u.test(line);
  return extension === "abif" || (body.some(isTelling) && body.every((line) => BALLOT.test(line) || isNaming(line)));
}

export function readAbif(text: string, session: Session): Results {
  const { report } = session;
  const builder = new BallotBuilder(session);
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const tokens = new Map<string, string>();
  const ballots: number[] = [];
  for (const [index, line] of lines.entries()) {
    if (isAside(line)) continue;
    const { token, name } = /^\d/.test(line)
      ? ({} as Record<string, string>)
      : ((NAMING.exec(line) ?? OLDER_NAMING.exec(line))?.groups ?? {});
    if (token === undefined) ballots.push(index);
    else {
      builder.entrant(bare(token), bare(name));
      tokens.set(bare(name), bare(token));
    }
  }
  for (const token of [...tokens.values()]) tokens.delete(token);
  const mark = (name: string, place: number): void => builder.mark(builder.entrant(tokens.get(name) ?? name), place);
  for (const index of ballots) {
    const fault = () =>
      report.error(`${shown(lines[index])} is not a ballot, such as "3: Ann > Bo = Cy". Correct the line.`, index + 1);
    const [, count, order] = BALLOT.exec(lines[index]) ?? [];
    if (count === undefined) throw fault();
    if (!/[,/#"[\]{]/.test(order)) markList(order, ">", mark);
    else if (!order.startsWith("#")) {
      const marks: { name: string; rating?: string; next?: string }[] = [];
      for (MARK.lastIndex = 0; MARK.lastIndex < order.length; ) {
        const [, name, rating, next] = MARK.exec(order) ?? [];
        if (name === undefined) throw fault();
        if (bare(name) !== "") marks.push({ name: bare(name), rating, next });
      }
      const hasCommas = marks.some(({ next }) => next === ",");
      const isRated = hasCommas && marks.some(({ rating }) => rating !== undefined);
      if (hasCommas && !isRated)
        report.assume("commas", "names with commas between them and no ratings are in order. Write = for a tie.");
      let place = 0;
      for (const { name, rating = 0, next } of marks) {
        mark(name, isRated ? -Number(rating) : place);
        if (next !== "=") place++;
      }
    }
    builder.close(1, Number(count));
  }
  return builder.finish("ABIF ballots");
}
