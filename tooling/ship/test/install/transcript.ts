// The commands that a page shows. In a `sh` block each line is one. In any block, "$ " marks a command, and the lines
// below it are its output, in which a line of "…" stands for any number of lines.

export interface Step {
  command: string;
  /** Empty if the page shows no output. */
  shown: string[];
}

export function stepsIn(page: string): Step[] {
  return [...page.matchAll(/^```(\w*)\n(.*?)^```/gms)].flatMap(([, language, block]): Step[] => {
    if (block.startsWith("$ ")) {
      const runs = block.split(/^\$ /m).slice(1);
      return runs.map((run) => run.trimEnd().split("\n")).map(([command, ...shown]) => ({ command, shown }));
    }
    const lines = language === "sh" ? block.replaceAll("\\\n", "").split("\n") : [];
    return lines.filter((line) => /^[^#\s]/.test(line)).map((command) => ({ command, shown: [] }));
  });
}

/** Matches what prints as these lines. A time may differ. */
export function patternOf(shown: string[]): RegExp {
  const literal = (line: string) => line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const anyTime = (pattern: string) => pattern.replace(/\b\d+(\\\.\d+)? m?s\b/g, "[\\d.]+ m?s");
  const lines = shown.map((line) => (line === "…" ? "(?:.*\\n)*?" : `${anyTime(literal(line))} *\\n`));
  return new RegExp(`^${lines.join("")}$`);
}
