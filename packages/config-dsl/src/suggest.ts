/** Edits between two words, a swap of neighbours counting as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Number.POSITIVE_INFINITY;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : at(i, j - 1) + 1;
      const change = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, change, swap));
    }
  }
  return at(a.length, b.length);
}

/** A sentence that offers the candidates closest to a misspelt word, or nothing when none is close. */
export function suggestion(word: string, candidates: readonly string[]): string {
  const typed = word.slice(0, 40).toLowerCase();
  const scores = candidates.map((candidate) => {
    const known = candidate.toLowerCase();
    if (known === typed) return 0;
    // A name without its unit is a likely slip.
    return typed.length >= 3 && known.startsWith(typed) ? 1 : distance(typed, known);
  });
  const best = Math.min(...scores);
  if (best > Math.max(1, typed.length / 4)) return "";
  return ` Did you mean ${candidates.filter((_, index) => scores[index] === best).join(" or ")}?`;
}
