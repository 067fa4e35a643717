import type { Page, Range } from "../engine/protocol.js";
import { clamp } from "../text/numbers.js";

/** Rows held on each side of the cursor, and how near their end it may come before more are fetched. */
const REACH = 250;
const MARGIN = 125;

export interface ListEvents {
  changed(): void;
  failed(error: unknown): void;
}

/** A cursor in a list that lives in the worker. It holds only the rows near the cursor, and asks once at a time. */
export class List<Row> {
  cursor = 0;
  query = "";
  private page: Page<Row> | undefined;
  private fetch: ((range: Range) => Promise<Page<Row>>) | undefined;
  private subject: unknown;
  private stale = false;
  private fetching = false;

  constructor(private readonly events: ListEvents) {}

  /** Undefined until the first page has come. */
  get total(): number | undefined {
    return this.page?.total;
  }

  /** Undefined while the rows on hand answer an earlier question. */
  get selected(): Row | undefined {
    return this.stale ? undefined : this.rowAt(this.cursor);
  }

  rowAt(index: number): Row | undefined {
    return this.page?.rows[index - this.page.offset];
  }

  /** Starts afresh unless `subject` is already shown. The old rows stay until the new ones come, to avoid a blink. */
  show(subject: unknown, fetch: (range: Range) => Promise<Page<Row>>): void {
    if (subject === this.subject) return;
    this.subject = subject;
    this.fetch = fetch;
    this.restart();
  }

  clear(): void {
    this.subject = this.fetch = this.page = undefined;
    this.query = "";
  }

  search(query: string): void {
    if (query === this.query) return;
    this.query = query;
    this.restart();
  }

  move(steps: number): void {
    this.cursor = clamp(this.cursor + steps, 0, (this.total ?? 0) - 1);
    void this.load();
  }

  private restart(): void {
    this.cursor = 0;
    this.stale = true;
    void this.load();
  }

  private needsRows(): boolean {
    if (this.stale || !this.page) return true;
    const ends = [Math.max(0, this.cursor - MARGIN), Math.min(this.page.total - 1, this.cursor + MARGIN)];
    return this.page.total > 0 && ends.some((index) => this.rowAt(index) === undefined);
  }

  private async load(): Promise<void> {
    const { fetch, query } = this;
    if (!fetch || this.fetching || !this.needsRows()) return;
    this.fetching = true;
    const page = await fetch({ query, offset: Math.max(0, this.cursor - REACH), count: 2 * REACH }).catch((error) => {
      if (fetch === this.fetch) this.events.failed(error);
      return { total: 0, offset: 0, rows: [] };
    });
    this.fetching = false;
    if (fetch === this.fetch && query === this.query) {
      this.page = page;
      this.stale = false;
      this.cursor = clamp(this.cursor, 0, page.total - 1);
      this.events.changed();
    }
    await this.load();
  }
}
