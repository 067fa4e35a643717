/** The worker's answer to a question that keeps changing. It asks once at a time, and shows the last answer meanwhile. */
export class Latest<Value> {
  private value: Value | undefined;
  private answered: string | undefined;
  private asking = false;
  private era = 0;

  constructor(private readonly changed: () => void) {}

  /** `question` names what `ask` asks for. */
  get(question: string, ask: () => Promise<Value>): Value | undefined {
    if (question !== this.answered && !this.asking) void this.fetch(question, ask);
    return this.value;
  }

  /** Forgets the answer, and any that is on its way. */
  clear(): void {
    this.value = this.answered = undefined;
    this.era++;
  }

  private async fetch(question: string, ask: () => Promise<Value>): Promise<void> {
    const { era } = this;
    this.asking = true;
    const value = await ask().catch(() => undefined);
    this.asking = false;
    if (era === this.era) [this.value, this.answered] = [value, question];
    this.changed();
  }
}
