// Text is measured as DejaVu Sans, the PNG font. Its fallbacks are narrower, so what fits here fits anywhere.
import { formatNumber } from "@feedarc/graph-core/internal-text";

export const FONT_FAMILY = "DejaVu Sans, Helvetica, Arial, sans-serif";

export const LINE_HEIGHT = 1.15;

/** The advance of each printable ASCII character, in hundredths of the font size. */
const ASCII_WIDTHS = [
  32, 41, 46, 84, 64, 96, 78, 28, 40, 40, 50, 84, 32, 37, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 34, 34, 84,
  84, 84, 54, 100, 69, 69, 70, 78, 64, 58, 78, 76, 30, 30, 66, 56, 87, 75, 79, 61, 79, 70, 64, 62, 74, 69, 99, 69, 62,
  69, 40, 34, 40, 84, 50, 50, 62, 64, 55, 64, 62, 36, 64, 64, 28, 28, 58, 28, 98, 64, 62, 64, 64, 42, 53, 40, 64, 60,
  82, 60, 60, 53, 64, 34, 64, 84,
];

function characterWidth(character: string): number {
  const ascii = ASCII_WIDTHS[character.charCodeAt(0) - 32];
  if (ascii !== undefined) return ascii;
  if (/\p{Mn}/u.test(character)) return 0;
  if (/[жмфшщъыюљњæœω]/u.test(character)) return 102;
  if (/\p{Ll}/u.test(character)) return 70;
  return /\p{Extended_Pictographic}/u.test(character) ? 130 : 110;
}

export function textWidth(text: string, fontSize: number): number {
  let width = 0;
  for (const character of text.normalize("NFD")) width += characterWidth(character);
  return (width * fontSize) / 100;
}

/** The text on one line, without the characters that XML forbids. */
export const cleanText = (text: string): string =>
  text.replace(/[\t\n\r]+/g, " ").replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");

/** Cuts out the middle, since paths and qualified names differ at both ends. A path keeps its file name. */
export function shorten(text: string, maxLength: number): string {
  const characters = Array.from(text);
  if (characters.length <= maxLength) return text;
  const fileName = characters.length - characters.lastIndexOf("/");
  if (fileName < maxLength) {
    const folders = characters.slice(0, maxLength - 1 - fileName).join("");
    return `${folders.replace(/\/[^/]*$/, "/")}…${characters.slice(-fileName).join("")}`;
  }
  const head = Math.floor((maxLength - 1) / 3);
  return `${characters.slice(0, head).join("")}…${characters.slice(head + 1 - maxLength).join("")}`;
}

/** Four significant digits, or the whole part if that is longer. */
export const formatWeight = (weight: number): string => formatNumber(weight, 4);

/** A name on one line, shortened until it fits the width. */
export function fitText(name: string, fontSize: number, width: number): string {
  const whole = cleanText(name);
  let length = Math.ceil(width / (0.4 * fontSize));
  while (length > 4 && textWidth(shorten(whole, length), fontSize) > width) length--;
  return shorten(whole, length);
}
