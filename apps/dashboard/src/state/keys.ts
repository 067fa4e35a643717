import { METHODS } from "@feedarc/solver";
import type { Key } from "ink";
import { clamp } from "../text/numbers.js";
import { BINDINGS } from "./bindings.js";
import { editGenerator } from "./choosing.js";
import { interrupt } from "./leaving.js";
import type { List } from "./list.js";
import type { Dialog, Model } from "./model.js";
import { solveAfresh } from "./solving.js";

const NAMED_KEYS: [keyof Key, string][] = [
  ["upArrow", "up"],
  ["downArrow", "down"],
  ["leftArrow", "left"],
  ["rightArrow", "right"],
  ["pageUp", "page-up"],
  ["pageDown", "page-down"],
  ["home", "home"],
  ["end", "end"],
  ["return", "enter"],
  ["escape", "esc"],
  ["backspace", "backspace"],
  ["delete", "backspace"],
];
const CONTROL_KEYS: Record<string, string> = {
  "\r": "enter",
  "\n": "enter",
  "\t": "tab",
  "\x7f": "backspace",
  "\b": "backspace",
};

/** The keys in one piece of input. Fast typing and pasted text arrive several to a piece. */
export function keysOf(input: string, key: Key): string[] {
  if (key.tab) return [key.shift ? "shift-tab" : "tab"];
  const named = NAMED_KEYS.find(([flag]) => key[flag]);
  if (named) return [named[1]];
  if (key.ctrl) return [`ctrl-${input}`];
  if (key.meta) return ["esc", ...input];
  if (/^\[[\d;<?]*[A-Za-z~]$/.test(input)) return [];
  return [...input].map((typed) => {
    const code = typed.charCodeAt(0);
    return CONTROL_KEYS[typed] ?? (code < 32 ? `ctrl-${String.fromCharCode(code + 96)}` : typed);
  });
}

export function press(model: Model, key: string): void {
  const { dialog, searching, list } = model;
  model.message = "";
  if (key === "ctrl-c") interrupt(model);
  else if (dialog) answer(model, dialog, key);
  else if (searching) typeQuery(model, searching, key);
  else if (list && stepsOf(key, model)) list.move(stepsOf(key, model));
  else if (!(model.view === "start" && model.pane === "generator" && editGenerator(model, key))) {
    BINDINGS.find(({ keys, when }) => keys.includes(key) && when(model))?.act(model, key);
  }
}

function stepsOf(key: string, { size }: Model): number {
  const page = Math.max(1, size.height - 8);
  const backward = ["up", "k", "page-up", "home", "g"].indexOf(key);
  const forward = ["down", "j", "page-down", "end", "G"].indexOf(key);
  const strides = [1, 1, page, Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  return backward >= 0 ? -strides[backward] : (strides[forward] ?? 0);
}

const isCharacter = (key: string): boolean => /^\P{Cc}$/u.test(key);

function edited(text: string, key: string): string {
  if (key === "backspace") return [...text].slice(0, -1).join("");
  if (key === "ctrl-u") return "";
  if (key === "ctrl-w") return text.replace(/[^\s/.]*[\s/.]*$/, "");
  return isCharacter(key) ? text + key : text;
}

function typeQuery(model: Model, list: List<unknown>, key: string): void {
  if (key === "enter" || key === "esc") model.searching = undefined;
  if (!isCharacter(key) && stepsOf(key, model)) list.move(stepsOf(key, model));
  else list.search(key === "esc" ? "" : edited(list.query, key));
}

function answer(model: Model, dialog: Dialog, key: string): void {
  if (key === "esc" || dialog.kind === "help" || dialog.kind === "message") {
    model.dialog = undefined;
    if (key === "q" && dialog.kind === "message") press(model, key);
  } else if (dialog.kind === "notices") {
    dialog.first = clamp(dialog.first + stepsOf(key, model), 0, dialog.notices.length - 1);
    if (stepsOf(key, model) === 0) model.dialog = undefined;
  } else if (dialog.kind === "question") {
    const choice = dialog.choices.find((each) => each.key === key);
    if (choice || key === "n") model.dialog = undefined;
    choice?.act();
  } else if (dialog.kind === "methods") {
    pickMethods(model, dialog, key);
  } else if (key === "enter" && dialog.text.trim()) {
    model.dialog = undefined;
    dialog.submit(dialog.text.trim());
  } else {
    // Typing replaces the name on offer; any other key starts to edit it.
    dialog.text = edited(dialog.untouched && isCharacter(key) ? "" : dialog.text, key);
    dialog.untouched = false;
  }
}

function pickMethods(model: Model, dialog: Dialog & { kind: "methods" }, key: string): void {
  const { race, marked } = dialog;
  const method = METHODS[dialog.cursor];
  dialog.cursor = clamp(dialog.cursor + stepsOf(key, model), 0, METHODS.length - 1);
  if (key === " " && race && !marked.delete(method)) marked.add(method);
  if (key !== "enter") return;
  if (race && marked.size < 2) model.message = "A race needs two methods or more. Mark them with the space bar.";
  else {
    model.dialog = undefined;
    solveAfresh(model, { methods: race ? METHODS.filter((each) => marked.has(each)) : [method] });
  }
}
