// The native parser recurses, and an overflow of its stack ends the process. This spots the texts that might cause one.
// It errs towards yes, which costs only time. Each limit is several times below the depth at which a thread fails.

const BRACKET_RUN = /(?:[)\]}](?:[\s;,]*[)\]}]){120})|(?:[([{](?:\s*[([{]){120})|(?:<\/[\w.]*>\s*){120}/;
const MOST_BRANCHES = 800;
/** In one statement: the operators that may each add a level. */
const MOST_OPERATORS = 2500;
const OPERATOR = /[-+*/%|&^?!<=(~]|\.(?!\d)/g;

function hasMore(text: string, word: string, most: number): boolean {
  let count = 0;
  for (let at = text.indexOf(word); at >= 0 && count <= most; at = text.indexOf(word, at + 1)) count++;
  return count > most;
}

function hasLongChain(text: string): boolean {
  for (let start = 0; start + MOST_OPERATORS < text.length; ) {
    const last = text.lastIndexOf(";", start + MOST_OPERATORS);
    if (last >= start) {
      start = last + 1;
      continue;
    }
    const end = text.indexOf(";", start) + 1 || text.length;
    // Where semicolons are left out, a statement ends at the latest before a line that begins with a keyword or a comment.
    const statements = text.slice(start, end).split(/\n\s*(?:const|let|export|function|return|if|\*|\/\/)\s/);
    const isLong = (each: string): boolean =>
      each.length > MOST_OPERATORS && (each.match(OPERATOR)?.length ?? 0) > MOST_OPERATORS;
    if (statements.some(isLong)) return true;
    start = end;
  }
  return false;
}

export const mayBeDeep = (text: string): boolean =>
  text.length > 1000 && (hasMore(text, "else", MOST_BRANCHES) || hasLongChain(text) || BRACKET_RUN.test(text));
