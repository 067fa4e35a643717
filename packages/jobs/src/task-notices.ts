import { parseRecord } from "./task.js";

/** A result has one line for each field, and this one comes last. */
const FIELD = '\n  "notices": ';
const MOST_SHOWN = 20;

function noticesIn(result: string): string[] {
  const start = result.lastIndexOf(FIELD);
  const notices = start < 0 ? undefined : parseRecord(`{${result.slice(start)}`)?.notices;
  return Array.isArray(notices) ? notices.map(String) : [];
}

/** Passes on what the tasks had to assume, from the texts of their results. Each notice is shown once. */
export function noticeTeller(onNotice: (message: string) => void): (result: string) => void {
  const shown = new Set<string>();
  return (result) => {
    for (const notice of noticesIn(result)) {
      if (shown.has(notice) || shown.size > MOST_SHOWN) continue;
      shown.add(notice);
      onNotice(shown.size > MOST_SHOWN ? "More notices are in the result files, under `notices`." : notice);
    }
  };
}
