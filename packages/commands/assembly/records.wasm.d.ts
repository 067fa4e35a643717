// Made from records.ts by `npm test -- kernel-types -u`.
export interface Exports {
  exhausted: { value: number };
  reset(): void;
  take(count: number, size: number): number;
  touched: { value: number };
  written: { value: number };
  findItems(json: number, length: number, spans: number): number;
  spellRecords(fields: number, fieldCount: number, first: number, end: number, into: number, room: number): number;
}

declare const code: Uint8Array<ArrayBuffer> & { readonly exports?: Exports };
export default code;
