/** Handles one message at a time, so that a slow file cannot make a later message overtake an earlier one. */
export function inOrder<T>(handle: (input: T) => Promise<void>): (input: T) => Promise<void> {
  let last: Promise<unknown> = Promise.resolve();
  return (input) => {
    const turn = last.then(() => handle(input));
    last = turn.catch(() => undefined);
    return turn;
  };
}
