// The attribute values that a node or an arc is written with in DOT.
import type { AttributeValue } from "@feedarc/graph-core";
import type { Turn } from "../layout.js";
import { type DotValue, type DotValues, FEEDBACK_LOOK, isLabel, plainValue } from "../read/dot-layout.js";
import { asLabel } from "./dot-text.js";

type Values = Map<string, DotValue>;

/** Values in the file's own spelling, where they are still the file's. */
export function spelled(cells: [string, AttributeValue][], kept: DotValues | undefined, id?: string): Values {
  const spell = (name: string, text: string) => {
    const own = kept?.get(name);
    if (own !== undefined && plainValue(name, own, id) === text) return own;
    return isLabel(name) ? asLabel(text) : text;
  };
  return new Map(cells.map(([name, value]) => [name, spell(name, `${value}`)]));
}

/** What must be stated to have these values under the defaults. An empty value cancels a default. */
export function beyond(defaults: DotValues, values: Values): Values {
  const own = new Map([...values].filter(([name, value]) => defaults.get(name) !== value));
  for (const [name, value] of defaults) if (!values.has(name) && value !== "") own.set(name, "");
  return own;
}

/** The values of an arc that was turned round or given other ends. Its old route never applies. */
export function turned(values: Values, turn: Turn): Values {
  if (turn === "same") return values;
  const stale =
    turn === "flipped"
      ? /^(pos|lp|xlp|(head|tail)_lp|_\w*draw_)$/
      : /^(pos|lp|xlp|(head|tail)(_lp|port)|l(head|tail)|_\w*draw_)$/;
  const opposite = (name: string) =>
    name.replace(
      /^(l|same)?(head|tail)(port|label|clip|URL|href|target|tooltip)?$/,
      (whole, before = "", end, after = "") =>
        before || after ? before + (end === "head" ? "tail" : "head") + after : whole,
    );
  const current = [...values].filter(([name]) => !stale.test(name));
  return new Map(turn === "flipped" ? current.map(([name, value]) => [opposite(name), value]) : current);
}

/** Draws an arc red and dashed. A colour or a style of its own stays, and the arc is made bold instead. */
export function markAsFeedback(own: Values): void {
  const isPlain = !own.has("color") && !own.has("style");
  const added = Object.entries(FEEDBACK_LOOK).filter(([name]) => !own.has(name) && !(isPlain && name === "penwidth"));
  for (const [name, value] of added) own.set(name, value);
  if (!isPlain) own.set("feedback_look", added.map(([name]) => name).join(" "));
}
