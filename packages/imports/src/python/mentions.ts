// The names that some code mentions, from its text alone.
import { endOfString } from "./outline.js";

const TOKEN = /#.*|(?<![\w.])(?:([a-zA-Z]{0,2})["']|[\p{L}_][\p{L}\p{N}_.]*)/gu;

/** Adds each dotted name in some code, and each of its beginnings. Only strings that can hold code are looked into. */
export function addMentions(code: string, names: Set<string>, inAllStrings = false): void {
  const token = new RegExp(TOKEN);
  for (let found = token.exec(code); found; found = token.exec(code)) {
    const [text, prefix] = found;
    if (prefix === undefined) {
      if (text[0] !== "#" && !names.has(text)) addPath(text.split("."), names);
    } else if (!inAllStrings) {
      const end = endOfString(code, token.lastIndex - 1);
      if (end < 0) continue;
      if (/[ft]/i.test(prefix)) addMentions(code.slice(token.lastIndex, end).replaceAll("#", " "), names, true);
      token.lastIndex = end;
    }
  }
}

export function addPath(path: readonly string[], names: Set<string>): void {
  for (let length = 1; length <= path.length; length++) names.add(path.slice(0, length).join("."));
}
