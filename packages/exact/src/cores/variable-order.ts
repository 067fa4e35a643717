/** Each conflict counts this much less than the next. */
const DECAY = 0.92;
const LARGEST_ACTIVITY = 1e100;

/** A heap of variables, with the one that was most in recent conflicts on top. */
export class VariableOrder {
  private readonly activities: number[] = [];
  private readonly heap: number[] = [];
  /** By variable, -1 outside the heap. */
  private readonly places: number[] = [];
  private increment = 1;

  add(): void {
    this.activities.push(0);
    this.restore(this.places.push(-1) - 1);
  }

  restore(variable: number): void {
    if (this.places[variable] < 0) this.raise(variable, this.heap.push(variable) - 1);
  }

  bump(variable: number): void {
    const { activities } = this;
    activities[variable] += this.increment;
    if (activities[variable] > LARGEST_ACTIVITY) {
      for (let other = 0; other < activities.length; other++) activities[other] /= LARGEST_ACTIVITY;
      this.increment /= LARGEST_ACTIVITY;
    }
    if (this.places[variable] >= 0) this.raise(variable, this.places[variable]);
  }

  decay(): void {
    this.increment /= DECAY;
  }

  /** -1 if it is empty. */
  pop(): number {
    const { heap, places, activities } = this;
    if (heap.length === 0) return -1;
    const top = heap[0];
    const last = heap.pop() as number;
    places[top] = -1;
    if (heap.length === 0) return top;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && activities[heap[child + 1]] > activities[heap[child]]) child++;
      if (activities[heap[child]] <= activities[last]) break;
      heap[place] = heap[child];
      places[heap[place]] = place;
      place = child;
    }
    heap[place] = last;
    places[last] = place;
    return top;
  }

  private raise(variable: number, from: number): void {
    const { heap, places, activities } = this;
    let place = from;
    while (place > 0 && activities[heap[(place - 1) >> 1]] < activities[variable]) {
      heap[place] = heap[(place - 1) >> 1];
      places[heap[place]] = place;
      place = (place - 1) >> 1;
    }
    heap[place] = variable;
    places[variable] = place;
  }
}
