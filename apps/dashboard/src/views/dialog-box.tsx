import { METHODS, type Method } from "@feedarc/solver";
import type { Dialog } from "../state/model.js";
import { clipStart, fit, wrap } from "../text/cells.js";
import { showable } from "../text/names.js";
import { panel, type Size } from "../text/panel.js";
import { bold, cyan, dim, inverse } from "../text/style.js";
import { hint } from "./footer.js";
import { Lines } from "./lines.js";
import { selectable } from "./list-panel.js";

const ABOUT: Record<Method, string> = {
  auto: "reduce, anneal, bound, and prove where possible",
  anneal: "the tuned annealer alone",
  "anneal-classic": "the annealer of Zhao and Zhou's paper",
  "bpd-e": "belief propagation and decimation, relaxed model",
  "bpd-r": "the same with the restricted model",
  exact: "search until the optimum is proved",
  greedy: "Eades, Lin and Smyth's one quick pass",
  degree: "the paper's baseline, by degrees",
};

/** More than a window can hold. */
const MOST_NOTICES = 40;

const HELP = [
  [
    ["", "Search"],
    ["p space", "pause or resume"],
    ["x", "stop, and keep the best"],
    ["l", "search longer from the best"],
    ["n", "solve with a new seed"],
    ["m", "solve by another method"],
    ["r", "race several methods"],
    ["z", "linear or focused scale"],
    ["[ ]", "earlier or later result"],
    ["", "Files"],
    ["s", "save the result"],
    ["d", "export a drawing"],
    ["o", "open another graph"],
    ["t", "league table, or graph"],
    ["q", "quit"],
  ],
  [
    ["", "Explore"],
    ["1-5 tab", "change the view"],
    ["↑ ↓ j k", "move"],
    ["pgup pgdn", "move by a page"],
    ["g G", "go to the first or last"],
    ["enter", "open a level or node"],
    ["/", "search: name, or a -> b"],
    ["esc", "go back, or clear"],
    ["P", "protect the arc, solve"],
    ["U", "release the last one"],
    ["!", "all notices"],
    ["", "Analyse"],
    ["c", "scarcity of feedback"],
    ["i", "importance of each arc"],
    ["e", "effort of their solves"],
  ],
];

function helpLines(width: number): string[] {
  const entry = ([key, text] = ["", ""], keyWidth = 0) => (key ? cyan(key.padEnd(keyWidth)) + text : bold(text));
  const [left, right] = HELP as [string, string][][];
  return left.map((first, row) => fit(entry(first, 8), (width >> 1) + 1) + entry(right[row], 10));
}

function contents(dialog: Dialog, width: number): [title: string, lines: string[]] {
  switch (dialog.kind) {
    case "help":
      return ["Keys", helpLines(width)];
    case "message":
      return [dialog.title, wrap(dialog.text, width)];
    case "notices": {
      const { notices, first } = dialog;
      const shown = notices.slice(first, first + MOST_NOTICES);
      return [`Notices, from ${first + 1} of ${notices.length}`, wrap(shown.join("\n\n"), width)];
    }
    case "question": {
      const choices = [...dialog.choices, { key: "esc", label: "cancel" }].map(({ key, label }) => hint(key, label));
      return [dialog.title, [...wrap(dialog.text, width), "", choices.join("   ")]];
    }
    case "prompt": {
      const text = clipStart(showable(dialog.text), width - 3);
      const field = `${cyan("›")} ${dialog.untouched ? inverse(text) : text}█`;
      return [dialog.title, [field, "", ...wrap(dialog.hint, width).map(dim)]];
    }
    case "methods": {
      const lines = METHODS.map((method, index) => {
        const mark = dialog.race ? `[${dialog.marked.has(method) ? "x" : " "}] ` : "";
        return selectable(`${mark}${method.padEnd(16)}${dim(ABOUT[method])}`, width, index === dialog.cursor);
      });
      return [dialog.race ? "Race these methods" : "Solve by this method", lines];
    }
  }
}

export function DialogBox({ dialog, ...window }: Size & { dialog: Dialog }) {
  const width = Math.max(12, Math.min(76, window.width));
  const [title, lines] = contents(dialog, width - 4);
  const padded = lines.length + 4 <= window.height ? ["", ...lines, ""] : lines;
  const height = Math.max(2, Math.min(padded.length + 2, window.height));
  const place = { top: Math.max(0, (window.height - height) >> 1), left: Math.max(0, (window.width - width) >> 1) };
  return <Lines place={place} lines={panel({ title, width, height, focused: true }, padded)} />;
}
