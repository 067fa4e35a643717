/** Joins short texts up to this length, which trades memory for fewer writes. */
const JOINED_LENGTH = 1 << 17;

/** The same output in fewer pieces. Bytes pass as they are. */
export function* joinedPieces(pieces: Iterable<string | Uint8Array>): Generator<string | Uint8Array> {
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") text += piece;
    if (typeof piece === "string" && text.length < JOINED_LENGTH) continue;
    if (text) yield text;
    if (typeof piece !== "string") yield piece;
    text = "";
  }
  if (text) yield text;
}
