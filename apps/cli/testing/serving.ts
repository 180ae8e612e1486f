import { onTestFinished } from "vitest";
import { dppkit } from "./cli";

/** Runs `dppkit simulate` for the rest of a test, and gives its address once it listens. */
export async function serving(flags: string[]) {
  const stop = new AbortController();
  let announce: (line: string) => void;
  const announced = new Promise<string>((resolve) => {
    announce = resolve;
  });
  const stdout = { write: (line: string) => announce(line) };
  const ended = dppkit(["simulate", "--json", ...flags], { signal: stop.signal, stdout });
  onTestFinished(async () => void (await Promise.all([stop.abort(), ended])));
  const failed = ended.then(({ stderr }) => Promise.reject(new Error(stderr)));
  return { address: JSON.parse(await Promise.race([announced, failed])).address, ended };
}
