// A spectrum comes as dozens of datagrams, and a message for each would keep a page busy. So one message holds
// several pieces, each after its length. Their borders are kept, since the link goes by those.
const LENGTH_BYTES = 4;

export function joinPieces(pieces: readonly Uint8Array[]): Uint8Array {
  const message = new Uint8Array(pieces.reduce((sum, { length }) => sum + LENGTH_BYTES + length, 0));
  const view = new DataView(message.buffer);
  let at = 0;
  for (const piece of pieces) {
    view.setUint32(at, piece.length);
    message.set(piece, at + LENGTH_BYTES);
    at += LENGTH_BYTES + piece.length;
  }
  return message;
}

/** What is cut short is left for the link to miss. */
export function* piecesIn(message: ArrayBuffer): Generator<Uint8Array> {
  const [view, bytes] = [new DataView(message), new Uint8Array(message)];
  for (let at = LENGTH_BYTES; at <= bytes.length; ) {
    const length = view.getUint32(at - LENGTH_BYTES);
    yield bytes.subarray(at, at + length);
    at += length + LENGTH_BYTES;
  }
}
