import { printable } from "@feedarc/graph-core/internal-text";

const LONGEST_NAME = 400;
/** Joiners, direction marks, variation selectors and skin tones: terminals disagree about their widths. */
const UNSTEADY = /[\p{Cf}\p{Zl}\p{Zp}\p{Variation_Selector}\p{Emoji_Modifier}]/gu;

/** A user's text, made safe to lay out on one line. */
export const showable = (text: string): string => printable(text.slice(0, LONGEST_NAME)).replace(UNSTEADY, "");

export const messageOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error))
    .slice(0, 4000)
    .split("\n")
    .map((line) => printable(line).replace(UNSTEADY, ""))
    .join("\n");
