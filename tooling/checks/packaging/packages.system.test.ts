import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../testing/workspace";
import { IMPORT_PROBE } from "./import-probe.fixture";
import { PACKAGES, packedPackages, run } from "./packed.fixture";

const { tarball, install } = packedPackages();
const tool = (name: string) => join(ROOT, "node_modules", ".bin", name);

describe.each(PACKAGES)("$name", ({ name, entries, manifest }) => {
  test("passes publint and arethetypeswrong, and has its README, licence and engines", async () => {
    const file = await tarball(name);
    const [{ stdout }] = await Promise.all([
      run(ROOT, "tar", "-tzf", file),
      run(ROOT, tool("publint"), "--strict", file),
      run(ROOT, tool("attw"), "--no-definitely-typed", file),
    ]);
    expect(stdout.split("\n")).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
    expect(stdout).not.toMatch(/\.test\.|\.fixture\./);
    expect(manifest).toMatchObject({ license: "MIT", engines: { node: expect.any(String) } });
  });

  if (entries.length === 0) return;
  test("installs alone, loads by import and by require, and does nothing on loading", async () => {
    const project = await install(name);
    writeFileSync(join(project, "probe.js"), IMPORT_PROBE);
    // Node 20.19 can require an ES module, which would hide a broken CommonJS build.
    const args = [
      "--no-experimental-require-module",
      "probe.js",
      ...entries.map(({ specifier }) => specifier),
    ];
    const { stdout, stderr } = await run(project, process.execPath, ...args);
    const probe = JSON.parse(stdout);
    expect({ stderr, disturbed: probe.disturbed }).toEqual({ stderr: "", disturbed: [] });
    for (const { imported, required } of probe.entries) {
      expect(imported).not.toEqual([]);
      expect(required).toEqual(imported);
    }
  });
});

test("only the USB and serial transports bring native code", async () => {
  const nativeIn = async (...names: string[]) =>
    readdirSync(await install(...names), { recursive: true }).filter((path) =>
      /\.node$|binding\.gyp$/.test(String(path)),
    );
  expect(await nativeIn("@dppkit/detector", "@dppkit/transport-udp")).toEqual([]);
  expect(await nativeIn("@dppkit/transport-usb")).not.toEqual([]);
});
