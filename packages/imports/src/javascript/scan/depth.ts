// The native parser recurses, and an overflow of its stack ends the process. This spots the texts that might cause one.
// A false alarm costs only time. Deep code is also long, so it is enough to look at the text here and there.

const STRIDE = 256;
/** A thread's stack holds about twice these. */
const MOST_BRACKETS = 500;
const MOST_BRANCHES = 2000;
const MOST_OPERATORS = 2000;

const BRACKET_RUN = /(?:[\s;,)\]}]{64,}|[\s([{]{64,}|[\w.]*>(?:\s*<\/[\w.]*>){16,})/y;
const BRACKET = /[()[\]{}>]/g;
/** Where semicolons are left out, a statement ends at the latest before a line that begins with a keyword or a comment. */
const STATEMENT_END = /;|\n\s*(?:const|let|export|function|return|if|\*|\/\/)\s|$/g;
/** Each may add a level. Those in strings do not. */
const OPERATOR = /[-+*/%|&^?!<=(~]|\.(?!\d)/g;
const STRING = /"(?:[^"\\\n]|\\.)*"/g;

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function hasManyBranches(text: string): boolean {
  let count = 0;
  for (let at = text.indexOf("else"); at >= 0; at = text.indexOf("else", at + 1)) count++;
  return count > MOST_BRANCHES;
}

function hasBracketRun(text: string): boolean {
  for (let at = 0; at < text.length; at += STRIDE) {
    BRACKET_RUN.lastIndex = at;
    const run = BRACKET_RUN.exec(text)?.[0];
    if (run === undefined) continue;
    if (countOf(run, BRACKET) > MOST_BRACKETS - STRIDE) return true;
    at += run.length;
  }
  return false;
}

function hasLongChain(text: string): boolean {
  for (let at = 0; at + MOST_OPERATORS < text.length; at += 4 * STRIDE) {
    STATEMENT_END.lastIndex = at;
    const end = STATEMENT_END.exec(text)?.index ?? text.length;
    if (end - at > MOST_OPERATORS && countOf(text.slice(at, end).replace(STRING, ""), OPERATOR) > MOST_OPERATORS)
      return true;
    at = end;
  }
  return false;
}

export const mayBeDeep = (text: string): boolean =>
  text.length > MOST_OPERATORS && (hasManyBranches(text) || hasLongChain(text) || hasBracketRun(text));
