// Ink lays out every cell of every frame, keeps each text it has measured, and clears a full-height window to redraw
// it. At ten frames a second that slows the solver, grows without end and flickers. So Ink hands its blocks of
// finished lines to this screen, which sends the terminal only the rows that changed.
import { slice, widthOf } from "../text/cells.js";

const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l";
const [BEGIN_UPDATE, END_UPDATE] = ["\x1b[?2026h", "\x1b[?2026l"];

export interface Place {
  top: number;
  left: number;
}

export class Screen {
  private shown: string[] = [];
  private next: string[] = [];
  private open = false;

  constructor(private readonly write: (text: string) => void) {}

  /** Switches to the alternate screen, without a cursor or line wrapping. */
  enter(): void {
    this.open = true;
    this.forget();
    this.write(ENTER);
  }

  leave(): void {
    if (this.open) this.write(LEAVE);
    this.open = false;
  }

  /** Makes the next frame redraw every row, as a resized window needs. */
  forget(): void {
    this.shown = [];
  }

  /** Adds lines to the coming frame: below the others, or over them at `place`. */
  add(lines: string[], place?: Place): void {
    if (!place) return void this.next.push(...lines);
    for (const [offset, line] of lines.entries()) {
      const under = this.next[place.top + offset];
      if (under === undefined) return;
      this.next[place.top + offset] = slice(under, 0, place.left) + line + slice(under, place.left + widthOf(line));
    }
  }

  flush(): void {
    const { shown, next } = this;
    this.next = [];
    if (!this.open || next.length === 0) return;
    const changes = next.map((line, row) => (line === shown[row] ? "" : `\x1b[${row + 1};1H${line}`)).join("");
    this.shown = next;
    if (changes) this.write(BEGIN_UPDATE + changes + END_UPDATE);
  }
}
