// Numbers and names as people read them.
import { counted, formatNumber, printable } from "@feedarc/graph-core/internal-text";

export { counted, formatNumber };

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
  const whole = printable(name);
  const characters = whole.length > length ? [...whole] : [];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : whole || '""';
}
