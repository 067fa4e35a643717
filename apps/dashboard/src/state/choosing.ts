// The start screen's actions: the file picker and the generator form.
import { dirname, resolve } from "node:path";
import { realNumber, wholeNumber } from "@feedarc/cli-kit";
import { ENSEMBLES } from "@feedarc/generators";
import { clamp } from "../text/numbers.js";
import { openAnother } from "./leaving.js";
import type { Model } from "./model.js";
import { expandHome } from "./writing.js";

export const GENERATOR_FIELDS = ["model", "nodes", "density", "seed"] as const;

/** The item so many places on, going round at the ends. */
export const cycled = <T>(items: readonly T[], item: T, steps: number): T =>
  items[(items.indexOf(item) + steps + items.length) % items.length];

function enterFolder(model: Model, folder: string): void {
  model.folder = folder;
  model.files.clear();
}

export const leaveFolder = (model: Model): void => enterFolder(model, dirname(model.folder));

export function chooseFile(model: Model): void {
  const file = (model.pane === "files" ? model.files : model.examples).selected;
  if (!file) return;
  if (file.bytes === undefined) enterFolder(model, file.path);
  else openAnother(model, { path: file.path, example: model.pane === "examples", weighted: model.weighted });
}

/** Reads the selected folder as sources. With the cursor on a file or on the parent, it reads the folder on show. */
export function chooseFolder(model: Model): void {
  const file = model.files.selected;
  const isSubfolder = file !== undefined && file.bytes === undefined && file.name !== "..";
  openAnother(model, { path: isSubfolder ? file.path : model.folder });
}

/** Opens a file of results the other way: as a graph, or for its league table. */
export function switchReading(model: Model): void {
  const { source, home } = model;
  if (source && "path" in source) openAnother(model, { ...source, as: home === "league" ? "graph" : "league" });
}

export function askForPath(model: Model): void {
  const hint = "The path of a graph file, or of a folder of sources. With / at its end, a folder is listed.";
  const submit = (text: string) => {
    const path = resolve(model.folder, expandHome(text));
    if (text.endsWith("/")) enterFolder(model, path);
    else openAnother(model, { path, weighted: model.weighted });
  };
  model.pane = "files";
  model.dialog = { kind: "prompt", title: "Open", hint, text: "", untouched: false, submit };
}

export function generate(model: Model): void {
  const { generator } = model;
  const read = (field: "nodes" | "density" | "seed", parse: (text: string) => number) => {
    generator.cursor = GENERATOR_FIELDS.indexOf(field);
    return parse(generator[field]);
  };
  const { cursor } = generator;
  try {
    const nodes = read("nodes", wholeNumber({ min: 1 }));
    const density = read("density", realNumber({ min: 0 }));
    const seed = read("seed", wholeNumber({ min: 0 }));
    generator.cursor = cursor;
    openAnother(model, { generate: { model: generator.model, nodes, density, seed } });
  } catch (error) {
    model.fail(`Check the ${GENERATOR_FIELDS[generator.cursor]}`, error);
  }
}

/** Returns whether the key belonged to the form. */
export function editGenerator({ generator }: Model, key: string): boolean {
  const field = GENERATOR_FIELDS[generator.cursor];
  if (key === "up" || key === "down") {
    generator.cursor = clamp(generator.cursor + (key === "up" ? -1 : 1), 0, GENERATOR_FIELDS.length - 1);
  } else if (field === "model") {
    if (key !== "left" && key !== "right") return false;
    generator.model = cycled(ENSEMBLES, generator.model, key === "left" ? -1 : 1);
  } else if (key === "backspace") generator[field] = generator[field].slice(0, -1);
  else if (key === "ctrl-u") generator[field] = "";
  else if (/^[\d.]$/.test(key)) generator[field] = (generator[field] + key).slice(0, 12);
  else return false;
  return true;
}
