// Numbers and names as people read them. Intl is avoided: loading it takes longer than a small solve.
import { printable } from "@feedarc/io-formats";

/** Thousands are grouped, and fractions keep `digits` significant digits. */
export function formatNumber(value: number, digits = 10): string {
  const rounded =
    Number.isInteger(value) || Math.abs(value) >= 10 ** digits ? Math.round(value) : +value.toPrecision(digits);
  return String(rounded).replace(/(?<=^-?)\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** "1 arc", "1,200 arcs". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

/** A share from 0 to 1, as a percentage. Only the whole is 100%. */
export const formatShare = (share: number): string =>
  `${formatNumber(share < 1 ? Math.min(100 * share, 99.9) : 100 * share, 3)}%`;

export function formatSeconds(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

/** A user's name for a node, safe for the terminal and at most `length` characters long. */
export function shortName(name: string, length = 60): string {
  const characters = [...printable(name)];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : characters.join("") || '""';
}
