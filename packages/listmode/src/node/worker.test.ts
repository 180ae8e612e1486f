import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsup";
import { afterAll, beforeAll, expect, test } from "vitest";
import { collect, column } from "../../testing/records";
import { serveListMode, startListModeInWorker } from "./index";

const folder = mkdtempSync(join(tmpdir(), "dppkit-test-"));
const entry = join(folder, "entry.cjs");
const near = (path) => fileURLToPath(new URL(path, import.meta.url)).replaceAll("\\", "/");

// One file with everything in it, as a host such as Node-RED has.
beforeAll(() =>
  build({
    config: false,
    silent: true,
    entry: { entry: near("../../testing/entry.ts") },
    tsconfig: near("../../../../tsconfig.json"),
    noExternal: [/^@dppkit/],
    outDir: folder,
    outExtension: () => ({ js: ".cjs" }),
  }),
);
afterAll(() => rmSync(folder, { recursive: true }));

function start(device = {}, options = {}) {
  const reads = new Int32Array(new SharedArrayBuffer(4));
  const blockForReads = (count) => {
    for (let seen = 0; seen < count; seen = Atomics.load(reads, 0)) Atomics.wait(reads, 0, seen);
  };
  return {
    blockForReads,
    starting: startListModeInWorker({ entry, device: { ...device, reads }, ...options }),
  };
}

test("the polling goes on while the host's thread is blocked", async () => {
  const stop = new AbortController();
  const { starting, blockForReads } = start({}, { signal: stop.signal });
  const run = await starting;
  blockForReads(100);
  stop.abort();
  const items = await collect(run);
  expect(run.header.device.model).toBe("DP5");
  expect(run.end.reason).toBe("stopped");
  expect(items.filter(({ type }) => type === "gap")).toEqual([]);
  expect(column(items, "ticks")).toHaveLength(run.end.status.slowCount);
});

test("what the host has not taken waits within the limit", async () => {
  const { starting, blockForReads } = start({}, { backlogBytes: 500 });
  const run = await starting;
  blockForReads(100);
  run.stop();
  expect(await collect(run)).toContainEqual(expect.objectContaining({ reason: "slowConsumer" }));
});

test("a loop that outlives close still gets every event", async () => {
  const { starting, blockForReads } = start();
  const run = await starting;
  const collecting = collect(run);
  blockForReads(60);
  await run.close();
  expect(column(await collecting, "ticks")).toHaveLength(run.end.status.slowCount);
});

test("an error in the thread keeps its code", async () => {
  await expect(start({ options: { firmware: "6.10.04" } }).starting).rejects.toMatchObject({
    kind: "usage",
    code: "UNSUPPORTED",
  });
});

test("a thread that dies, or never serves, is an error and not an end", async () => {
  const failed = { code: "WORKER_FAILED" };
  await expect(start({ crash: true }).starting.then(collect)).rejects.toMatchObject(failed);
  await expect(start({}, { entry: join(folder, "missing.cjs") }).starting).rejects.toMatchObject(failed);
  writeFileSync(join(folder, "idle.cjs"), "");
  await expect(start({}, { entry: join(folder, "idle.cjs") }).starting).rejects.toMatchObject(failed);
});

test("serving does nothing outside such a thread", () => {
  expect(() => serveListMode(() => expect.unreachable())).not.toThrow();
});
