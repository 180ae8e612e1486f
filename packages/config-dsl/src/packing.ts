/** §4.1.22, §4.1.23: the most that a request or a readback may carry. */
export const MAX_TEXT_BYTES = 512;

/** Joins pieces into as few texts as their order allows, and never cuts one. */
export function pack(pieces: readonly string[], cost: (piece: string) => number, budget: number): string[] {
  const texts: string[] = [];
  let spent = Number.POSITIVE_INFINITY;
  for (const piece of pieces) {
    if (spent + cost(piece) > budget) {
      texts.push("");
      spent = 0;
    }
    texts[texts.length - 1] += piece;
    spent += cost(piece);
  }
  return texts;
}
