import { onTestFinished } from "vitest";
import { type Background, background } from "./process";

/** Runs a program until the end of one test at the latest. */
export function started(program: string, args: string[], env?: NodeJS.ProcessEnv): Background {
  const running = background(program, args, env);
  onTestFinished(async () => void (await running.end("SIGKILL")));
  return running;
}
