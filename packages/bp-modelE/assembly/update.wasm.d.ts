// Made from update.ts by `npm test -- kernel-types -u`.
export interface Exports {
  configure(bytesPerRow: number, keep: number, constantsAt: number, messagesAt: number, startsAt: number, inboxAt: number, outboxAt: number, isSourceAt: number, floorsAt: number, ratiosAt: number, logNormsAt: number, meanLevelsAt: number, scratchAt: number): void;
  update32(from: number, to: number): number;
  update64(from: number, to: number): number;
}

declare const code: Uint8Array<ArrayBuffer> & { readonly exports?: Exports };
export default code;
