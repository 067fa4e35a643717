// Saving results and drawings, without replacing a file unasked.
import { homedir } from "node:os";
import { showable } from "../text/names.js";
import type { Model, Run } from "./model.js";

const KINDS = {
  save: {
    title: "Save the result",
    hint: ".json is the result file; .csv, .dot, .graphml, .gexf and .gml suit other tools.",
    suffix: ".result.json",
    doing: "Saving",
    done: "Saved",
  },
  draw: {
    title: "Export a drawing",
    hint: ".svg, .png, or .html for a page that zooms and searches.",
    suffix: ".svg",
    doing: "Drawing",
    done: "Drew",
  },
};

const OF_A_LEAGUE = {
  save: { hint: ".json is the result file; .md is the table in Markdown.", suffix: ".ranking.json" },
  draw: { hint: ".svg or .png: a chart of the places with their ranges." },
};

interface Writing {
  kind: keyof typeof KINDS;
  run: Run;
  afterwards?: () => void;
}

export const expandHome = (path: string): string => path.replace(/^~(?=\/|$)/, () => homedir());

/** `pickRun` is asked only once a name is given, so that a cancelled question stops no search. */
export function askWhereToWrite(
  model: Model,
  kind: Writing["kind"],
  pickRun: () => Promise<Run | undefined>,
  afterwards?: () => void,
): void {
  const { title, hint, suffix } = { ...KINDS[kind], ...(model.home === "league" && OF_A_LEAGUE[kind]) };
  const text = `${model.graph?.stem}${suffix}`;
  const submit = async (path: string) => {
    const run = await pickRun();
    if (run) await write(model, { kind, run, afterwards }, expandHome(path), false);
  };
  model.dialog = { kind: "prompt", title, hint, text, untouched: true, submit };
  model.changed();
}

/** The files of -o, which are replaced as `feedarc solve` replaces them. */
export async function saveToOutputs(model: Model, run: Run, paths: string[]): Promise<void> {
  for (const path of paths) await write(model, { kind: "save", run }, path, true);
}

async function write(model: Model, writing: Writing, path: string, replace: boolean): Promise<void> {
  const { kind, run, afterwards } = writing;
  const name = showable(path);
  model.chore = `${KINDS[kind].doing} ${name}`;
  model.changed();
  try {
    const report = await model.engine[kind](run.result.id, path, replace);
    model.chore = undefined;
    if (report.written) {
      if (kind === "save") run.savedTo = name;
      for (const notice of report.notices) model.notice(notice);
      model.message = [`${KINDS[kind].done} ${name}.`, ...report.notices].join(" ");
      afterwards?.();
    } else {
      const choices = [
        { key: "y", label: "replace it", act: () => void write(model, writing, path, true) },
        {
          key: "n",
          label: "choose another name",
          act: () => askWhereToWrite(model, kind, async () => run, afterwards),
        },
      ];
      model.dialog = { kind: "question", title: "Replace the file?", text: `${name} exists already.`, choices };
    }
  } catch (error) {
    model.chore = undefined;
    model.fail("Cannot write the file", error);
  }
  model.changed();
}
