// Made from restricted.ts by `npm test -- kernel-types -u`.
export interface Exports {
  configure(levels: number, scratchAt: number, downAt: number, upAt: number, cutFactorsAt: number, probabilitiesAt: number, nodeArcsAt: number): void;
  gather(inCount: number, outCount: number): number;
  scatter(inCount: number, outCount: number, damping: number): number;
}

declare const code: Uint8Array<ArrayBuffer> & { readonly exports?: Exports };
export default code;
