// The questions that stand between an unsaved result and its loss.
import { EXIT } from "@feedarc/cli-kit";
import type { Source } from "../engine/protocol.js";
import { number } from "../text/numbers.js";
import type { Model, Run } from "./model.js";
import { cheapest, open, rivalsOf, stop } from "./solving.js";
import { askWhereToWrite } from "./writing.js";

/** An unsaved result worth a question: the best, unless a saved one is as good, or else the one on show. */
export function runAtRisk(model: Model): Run | undefined {
  const { run } = model;
  if (!run) return undefined;
  const bestLike = (like: Run) => {
    const rivals = rivalsOf(model, like);
    return cheapest([...rivals.filter(({ savedTo }) => savedTo), like, ...rivals]);
  };
  return [bestLike(run), run, bestLike(model.runs[model.runs.length - 1])].find(({ savedTo }) => !savedTo);
}

function afterAsking(model: Model, verb: string, leave: () => void, onInterrupt?: () => void): void {
  const atRisk = runAtRisk(model);
  const searching = model.work?.search !== undefined;
  if (!atRisk && !searching && !(model.chore && model.run)) {
    leave();
    return;
  }
  const pickRun = () => stop(model).then(() => runAtRisk(model) ?? model.run);
  const saveFirst = () => askWhereToWrite(model, "save", pickRun, leave);
  const text = searching
    ? "The search is still going, and its best answer is not saved."
    : atRisk
      ? `The result with cost ${number(atRisk.result.cost)} is not saved.`
      : `${model.chore} has not finished.`;
  const choices = [{ key: "y", label: `${verb.toLowerCase()} without saving`, act: leave }];
  if (atRisk || searching) choices.unshift({ key: "s", label: "save first", act: saveFirst });
  model.dialog = { kind: "question", title: `${verb}?`, text, choices, onInterrupt };
}

export function quit(model: Model, code: number = EXIT.done): void {
  afterAsking(
    model,
    "Quit",
    () => model.exit(code),
    () => model.exit(EXIT.interrupted),
  );
}

/** Ctrl-C asks as `q` does, and a second one answers the question. With -o it writes the best so far instead. */
export function interrupt(model: Model): void {
  const { dialog, work } = model;
  if (dialog?.kind === "question" && dialog.onInterrupt) dialog.onInterrupt();
  else if (work?.search?.writesOutput && !work.stopping) {
    void stop(model).then(() => {
      if (model.run?.savedTo) model.exit(EXIT.interrupted);
    });
  } else quit(model, EXIT.interrupted);
}

export const openAnother = (model: Model, source: Source): void =>
  afterAsking(model, "Open it", () => void open(model, source));
