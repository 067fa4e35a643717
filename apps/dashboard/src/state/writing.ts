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

interface Writing {
  kind: keyof typeof KINDS;
  run: Run;
  afterwards?: () => void;
}

export const expandHome = (path: string): string => path.replace(/^~(?=\/|$)/, () => homedir());

export function askWhereToWrite(model: Model, writing: Writing): void {
  const { title, hint, suffix } = KINDS[writing.kind];
  const text = `${model.graph?.stem}${suffix}`;
  const submit = (path: string) => void write(model, writing, expandHome(path), false);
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
    if (report.written) {
      if (kind === "save") run.savedTo = name;
      model.message = [`${KINDS[kind].done} ${name}.`, ...report.notices].join(" ");
      model.chore = undefined;
      afterwards?.();
    } else {
      const choices = [
        { key: "y", label: "replace it", act: () => void write(model, writing, path, true) },
        { key: "n", label: "choose another name", act: () => askWhereToWrite(model, writing) },
      ];
      model.dialog = { kind: "question", title: "Replace the file?", text: `${name} exists already.`, choices };
    }
  } catch (error) {
    model.fail("Cannot write the file", error);
  }
  model.chore = undefined;
  model.changed();
}
