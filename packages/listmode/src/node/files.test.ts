import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { collect, column, header, recording, records } from "../../testing/records";
import { bench } from "../../testing/run";
import { openRecording, record } from "./index";

const disk = vi.hoisted(() => ({ roomBytes: Infinity, code: "ENOSPC" }));

// A disk that takes the part of a write that fits, and then fails, as a real one does.
vi.mock("node:fs/promises", async (original) => {
  const fs = await original();
  const open = async (...args) => {
    const file = await fs.open(...args);
    const write = file.writeFile.bind(file);
    file.writeFile = async (bytes) => {
      await write(bytes.subarray(0, disk.roomBytes));
      disk.roomBytes -= bytes.length;
      if (disk.roomBytes < 0) throw Object.assign(new Error("ENOSPC"), { code: disk.code, syscall: "write" });
    };
    return file;
  };
  return { ...fs, open };
});

function scratch(roomBytes = Infinity, code = "ENOSPC") {
  const folder = mkdtempSync(join(tmpdir(), "dppkit-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  Object.assign(disk, { roomBytes, code });
  return join(folder, "run.dppl");
}

test("a recording on disk has every event of its run", async () => {
  const path = scratch();
  const { clock, device, start } = await bench();
  const run = await start({ timeS: 0.3 });
  const seen = [];
  await clock.advance(400);
  await record(run, path, { onItem: (item) => seen.push(item) });
  const stored = await openRecording(path);
  const items = await collect(stored);
  expect(column(items, "ticks")).toHaveLength(device.truth.acceptedTotal);
  expect(column(items, "ticks")).toEqual(column(seen, "ticks"));
  expect(stored).toMatchObject({ header: run.header, end: run.end, cutOff: false });
});

test("a full disk stops the device, and leaves a file of whole blocks", async () => {
  const path = scratch(10_000);
  const { clock, device, start } = await bench();
  await expect(clock.run(record(await start(), path))).rejects.toMatchObject({
    code: "DISK_FULL",
    message: expect.stringContaining("can be read"),
  });
  expect(device.truth.status.mcaEnabled).toBe(false);
  const stored = await openRecording(path);
  expect(column(await collect(stored), "ticks").length).toBeGreaterThan(1000);
  expect(stored).toMatchObject({ cutOff: true, skippedBytes: 0 });
});

test("a file that exists is replaced only when asked", async () => {
  const path = scratch();
  const source = () => recording(header(), [records("80000000")]);
  writeFileSync(path, "precious");
  await expect(record(await source(), path)).rejects.toMatchObject({ code: "FILE_EXISTS" });
  expect(readFileSync(path, "utf8")).toBe("precious");
  await record(await source(), path, { overwrite: true });
  expect(await collect(await openRecording(path))).toHaveLength(1);
});

test("a missing file is named", async () => {
  await expect(openRecording(scratch())).rejects.toThrow(/Cannot read .*run\.dppl: no such file/);
});

test("a file that is too large is not blamed on the disk's room", async () => {
  const { clock, start } = await bench();
  const error = await clock.run(record(await start(), scratch(10_000, "EFBIG"))).catch((error) => error);
  expect(error.code).toBe("FILE_TOO_LARGE");
  expect(error.message).not.toMatch(/room|space/);
});

test("a run without an end stops soon after its file is removed, and its events are rescued", async () => {
  const path = scratch();
  const { clock, device, start } = await bench();
  const seen = [];
  const now = vi.spyOn(performance, "now");
  onTestFinished(() => now.mockRestore());
  const onItem = (item) => {
    if (seen.push(item) !== 3) return;
    rmSync(dirname(path), { recursive: true });
    now.mockReturnValue(1e12);
  };
  const error = await clock.run(record(await start(), path, { onItem })).catch((error) => error);
  expect(error.code).toBe("FILE_GONE");
  expect(device.truth.status.mcaEnabled).toBe(false);
  const [, copy] = /safe in (.*)\.$/.exec(error.message);
  expect(column(await collect(await openRecording(copy)), "ticks")).toEqual(
    expect.arrayContaining(column(seen, "ticks")),
  );
  rmSync(dirname(copy), { recursive: true });
});
