// What a module takes from another that it imports whole, judged from its text. It informs advice, never a verdict.

const AFTER = /(?![\w$])(?:\??\.([\w$]+))?/y;
const BEFORE = /(?:[\w$/"'-]|(?<!\.\.)\.|\b(?:as|import|const|let|var)\s+)$/;
const COMMENT_LINE = /^\s*(?:\*|\/\/|\/\*(?!.*\*\/))/;
/** How far back to look for the start of a line. A minified file has none nearby. */
const REACH = 160;

/** The members that follow `local`, or `*` alone if it is also used as a whole. */
export function membersOf(text: string, local: string): string[] {
  const members = new Set<string>();
  for (let at = text.indexOf(local); at >= 0; at = text.indexOf(local, at + local.length)) {
    AFTER.lastIndex = at + local.length;
    const after = AFTER.exec(text);
    if (!after) continue;
    const before = text.slice(Math.max(0, at - REACH), at);
    const line = before.slice(before.lastIndexOf("\n") + 1);
    if (COMMENT_LINE.test(line) || BEFORE.test(line.slice(-12))) continue;
    if (after[1] === undefined) return ["*"];
    members.add(after[1]);
  }
  return members.size > 0 ? [...members] : ["*"];
}
