import { BINDINGS } from "../state/bindings.js";
import type { Dialog, Model } from "../state/model.js";
import { clipStart, fit, spread, widthOf } from "../text/cells.js";
import { showable } from "../text/names.js";
import { bold, cyan, dim } from "../text/style.js";
import { spinner } from "./header.js";
import { Lines } from "./lines.js";

export const hint = (key: string, label: string): string => `${bold(cyan(key))} ${dim(label)}`;

function dialogHints(dialog: Dialog): string[] {
  const cancel = hint("esc", "cancel");
  if (dialog.kind === "question") return [...dialog.choices.map(({ key, label }) => hint(key, label)), cancel];
  if (dialog.kind === "prompt") return [hint("enter", "confirm"), hint("ctrl-u", "clear"), cancel];
  if (dialog.kind === "notices") return [hint("↑↓", "move"), hint("esc", "close")];
  if (dialog.kind !== "methods") return [hint("esc", "close")];
  return [hint("↑↓", "move"), ...(dialog.race ? [hint("space", "mark")] : []), hint("enter", "start"), cancel];
}

function keyLine(model: Model): string {
  const { width } = model.size;
  if (model.dialog) return ` ${dialogHints(model.dialog).join("  ")}`;
  if (model.searching) return ` ${hint("enter", "keep the filter")}  ${hint("esc", "clear it")}`;
  const last = `${hint("?", "help")}  ${hint("q", "quit")} `;
  const taken = new Set<string>();
  let line = "";
  for (const { keys, label, when } of BINDINGS) {
    const text = Boolean(when(model)) && !taken.has(keys[0]) && (typeof label === "function" ? label(model) : label);
    if (!text) continue;
    taken.add(keys[0]);
    const longer = `${line} ${hint(keys[0] === "left" ? "←" : keys[0], text)} `;
    if (widthOf(longer + last) < width) line = longer;
  }
  return spread(line, last, width);
}

function messageLine({ searching, chore, message, size }: Model): string {
  if (searching) return `${cyan("/")} ${clipStart(showable(searching.query), size.width - 5)}█`;
  return chore ? `${cyan(spinner())} ${chore}…` : message;
}

export function Footer({ model }: { model: Model }) {
  return <Lines lines={[` ${messageLine(model)}`, keyLine(model)].map((line) => fit(line, model.size.width))} />;
}
