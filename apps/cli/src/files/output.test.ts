import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../testing/cli";
import { prepareOutput } from "./output";

test("checking a path leaves nothing behind, and writing leaves only the file", async () => {
  const at = scratchFolder();
  const output = await prepareOutput(at("a.mca"), {});
  expect(readdirSync(at())).toEqual([]);
  await output.write("counts");
  expect(readdirSync(at())).toEqual(["a.mca"]);
  expect(readFileSync(at("a.mca"), "utf8")).toBe("counts");
});

test("a file is replaced only with force", async () => {
  const at = scratchFolder();
  writeFileSync(at("a.mca"), "old");
  await expect(prepareOutput(at("a.mca"), {})).rejects.toThrow(/exists. Add --force/);
  await (await prepareOutput(at("a.mca"), { force: true })).write("new");
  expect(readFileSync(at("a.mca"), "utf8")).toBe("new");
});

test("a missing folder, and a folder in the file's place, are refused at once", async () => {
  const at = scratchFolder();
  mkdirSync(at("b.mca"));
  await expect(prepareOutput(at("no/a.mca"), {})).rejects.toThrow(/folder does not exist/);
  await expect(prepareOutput(at("b.mca"), { force: true })).rejects.toThrow(/not a plain file/);
});

test("a stream that fails half way leaves the old file", async () => {
  const at = scratchFolder();
  writeFileSync(at("a.csv"), "old");
  const output = await prepareOutput(at("a.csv"), { force: true });
  async function* failing() {
    yield "half";
    throw Object.assign(new Error("no space"), { code: "ENOSPC" });
  }
  await expect(output.write(failing())).rejects.toThrow(/disk is full/);
  expect(readdirSync(at())).toEqual(["a.csv"]);
  expect(readFileSync(at("a.csv"), "utf8")).toBe("old");
});

test("a file that appears during the measurement is kept, and so are the counts", async () => {
  const at = scratchFolder();
  const output = await prepareOutput(at("a.mca"), {});
  writeFileSync(at("a.mca"), "theirs");
  const error = await output.writeOrRescue("ours").catch((error) => error);
  const [, rescued] = /safe in (.*)\.$/.exec(error.message);
  expect([at("a.mca"), rescued].map((path) => readFileSync(path, "utf8"))).toEqual(["theirs", "ours"]);
  rmSync(dirname(rescued), { recursive: true });
});
