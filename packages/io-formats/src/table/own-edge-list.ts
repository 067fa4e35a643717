// igraph refuses a comment in an edge list. So where our rows alone could be taken for a header, a matrix or another
// format, the first line ends in a space and a tab, which other readers skip.

export const PLAIN_MARK = " \t";

/** Whether the text is an edge list that says it is nothing else: by that mark, or by naming its columns in a comment. */
export const isOwnEdgeList = (start: string): boolean =>
  /^# source target( weight)?\r?\n/.test(start) || hasPlainMark(start);

export const hasPlainMark = (start: string): boolean =>
  /^(?:"(?:[^"]|"")*"|[^\s"]\S*) (?:"(?:[^"]|"")*"|[^\s"]\S*)(?: [\d.e+-]+)? \t\r?\n(?![^\n]*\t\r?\n)/.test(start);
