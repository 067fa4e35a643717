// Made from packer.ts by `npm test -- kernel-types -u`.
export interface Exports {
  exhausted: { value: number };
  read(offset: number): number;
  release(address: number): void;
  reset(): void;
  take(count: number, size: number): number;
  touched: { value: number };
  beginAscent(penalty: number): void;
  forget(price: number): void;
  sweep(rate: number, growth: number): void;
  writePrices(prices: number): void;
  build(nodeCount: number, arcCount: number, sources: number, targets: number, weights: number, ranks: number, memberCount: number, seed: number): void;
  work: { value: number };
  amount: { value: number };
  bestValue: { value: number };
  bestCount: { value: number };
  bestSize: { value: number };
  cycleCount: { value: number };
  poolSize: { value: number };
  openCount: { value: number };
  cutShortCount: { value: number };
  gain: { value: number };
  rootCount: { value: number };
  stateBytes: { value: number };
  beginGreedy(strict: boolean): void;
  beginPass(maxLength: number, patience: number): void;
  commitPaths(): void;
  planPaths(): number;
  commitCycles(): void;
  planPricing(toll: number, patience: number): number;
  offer(nearlyFit: boolean): void;
  writeBest(starts: number, arcs: number, amounts: number): void;
  packTriangles(): void;
  doJob(step: number, job: number, member: number): void;
}

declare const code: Uint8Array<ArrayBuffer> & { readonly exports?: Exports };
export default code;
