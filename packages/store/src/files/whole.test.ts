import * as fs from "node:fs";
import * as promises from "node:fs/promises";
import { join, parse } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { scratch } from "../../testing/scratch";
import { fileError, makeFolder, writeWhole } from "../index";

vi.mock("node:fs/promises", async (original) => {
  const real = await original<typeof promises>();
  return { ...real, rename: vi.fn(real.rename), link: vi.fn(real.link), mkdir: vi.fn(real.mkdir) };
});
afterEach(() => void vi.resetAllMocks());

const failure = (code: string) => Object.assign(new Error(code), { code });
const contents = (folder: string) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]),
  );

test.each([true, false])(
  "a name that is taken is refused, numbered or replaced (links: %s)",
  async (links) => {
    if (!links) vi.mocked(promises.link).mockRejectedValue(failure("EPERM"));
    const folder = join(scratch(), "new", "deep");
    const path = join(folder, "a.mca");
    await expect(writeWhole(path, "1")).rejects.toThrow("its folder does not exist");
    await writeWhole(path, "1", { makeFolder: true });
    await expect(writeWhole(path, "2")).rejects.toMatchObject({ code: "FILE_EXISTS" });
    expect(await writeWhole(path, "3", { ifExists: "number" })).toBe(join(folder, "a-2.mca"));
    expect(contents(folder)).toEqual({ "a.mca": "1", "a-2.mca": "3" });
    await writeWhole(path, (draft) => promises.writeFile(draft, "4"), { ifExists: "replace" });
    expect(contents(folder)).toEqual({ "a.mca": "4", "a-2.mca": "3" });
  },
);

test("a rename waits for a virus scanner", async () => {
  for (const code of ["EPERM", "EBUSY", "EACCES"])
    vi.mocked(promises.rename).mockRejectedValueOnce(failure(code));
  const folder = scratch();
  await writeWhole(join(folder, "a"), "new", { ifExists: "replace" });
  expect(contents(folder)).toEqual({ a: "new" });
  expect(promises.rename).toHaveBeenCalledTimes(4);
});

test.each(["EBUSY", "EIO"])(
  "a rename that keeps failing with %s leaves the old file alone",
  { timeout: 30_000 },
  async (code) => {
    vi.mocked(promises.rename).mockRejectedValue(failure(code));
    const folder = scratch();
    fs.writeFileSync(join(folder, "a"), "old");
    const writing = writeWhole(join(folder, "a"), "new", { ifExists: "replace" });
    await expect(writing).rejects.toMatchObject({ code: "FILE_FAILED", cause: { code } });
    expect(contents(folder)).toEqual({ a: "old" });
    expect(vi.mocked(promises.rename).mock.calls.length > 1).toBe(code === "EBUSY");
  },
);

test("a drive's root is never made", async () => {
  await makeFolder(parse(scratch()).root);
  expect(promises.mkdir).not.toHaveBeenCalled();
});

test("a file that is too large is not blamed on the disk's room", () => {
  const { message } = fileError("write", "a", failure("EFBIG"));
  expect(message).toContain("largest size");
  expect(message).not.toMatch(/room|space|full/);
});

test("a file's fault can be told as its folder's, so that one fault has one message", () => {
  const [first, second] = ["a", "b"].map((name) => fileError("write", name, failure("ENOSPC")));
  expect(fileError("use", "spool", first).message).toBe(fileError("use", "spool", second).message);
});
