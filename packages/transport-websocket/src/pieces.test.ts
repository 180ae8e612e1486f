import { expect, test } from "vitest";
import { joinPieces, piecesIn } from "./pieces";

test("pieces keep their borders, and a message that is cut short gives what it has", () => {
  const pieces = [Uint8Array.of(1, 2), new Uint8Array(70_000).fill(7), Uint8Array.of(3, 4)];
  const message = joinPieces(pieces);
  const lengthsIn = (bytes) => [...piecesIn(bytes.slice().buffer)].map(({ length }) => length);
  expect(Buffer.concat([...piecesIn(message.buffer)]).equals(Buffer.concat(pieces))).toBe(true);
  expect(lengthsIn(message)).toEqual([2, 70_000, 2]);
  expect(lengthsIn(message.subarray(0, 15))).toEqual([2, 5]);
  expect(lengthsIn(message.subarray(0, 8))).toEqual([2]);
});
