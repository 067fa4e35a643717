// Made from order.ts by `npm test -- kernel-types -u`.
export interface Exports {
  exhausted: { value: number };
  reset(): void;
  take(count: number, size: number): number;
  resort(): void;
  accepted: { value: number };
  bestCost: { value: number };
  bestPositions: { value: number };
  cost: { value: number };
  links: { value: number };
  positions: { value: number };
  reserve(nodes: number, linkCount: number): void;
  rows: { value: number };
  weights: { value: number };
  work: { value: number };
  tried: { value: number };
  start(seed: number): void;
  tryInsert(node: number, allowance: number, reach: number): void;
  sweep(temperature: number, drifting: boolean, reach: number): void;
}

declare const code: Uint8Array<ArrayBuffer> & { readonly exports?: Exports };
export default code;
