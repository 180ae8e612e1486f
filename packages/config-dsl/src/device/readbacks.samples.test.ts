// The simulator answers with the interpreter, and the planner shares its tables. So nothing of the planner or the
// parser is used here: a real device's own text goes in, and the same text must come out.
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readSample, samplePath } from "../../../../tooling/testing/samples";
import { ConfigInterpreter } from "./interpreter";

const numberIn = (entry) => Number(entry?.slice(5, -1));
const names = ["mca", "known"].flatMap((kind) =>
  readdirSync(samplePath(kind)).map((file) => `${kind}/${file}`),
);

const readbacks = names.flatMap((name) => {
  const text = new TextDecoder("latin1").decode(readSample(name));
  const entries = /<<DP5 CONFIGURATION>>(\s+#?RESC.*)CONFIGURATION END/s
    .exec(text)?.[1]
    .match(/\w{4}=[^;]*;/g);
  if (!entries) return [];
  const [, version, build] = /Firmware: ([\d.]+)\s+Build:\s+(\d+)/.exec(text);
  const [index, total, fine] = ["GAIA", "GAIN", "GAIF"].map((name) =>
    numberIn(entries.find((entry) => entry.startsWith(name))),
  );
  const device = {
    model: /Device Type: (\w+)/.exec(text)[1].toLowerCase(),
    firmware: `${version}.${build}`,
    fpga: /FPGA: ([\d.]+)/.exec(text)?.[1],
    // A file does not give the board's revision; its gains do.
    hardware: { boardRevision: index <= 16 && total / fine > 40 ? "C" : "D0" },
  };
  return [{ name, entries, device, total, fine }];
});

function sendBack(device, entries) {
  const interpreter = new ConfigInterpreter(device);
  const values = entries.filter((entry) => !entry.includes("?"));
  const refused = values.filter((entry) => interpreter.execute(entry).ack.code !== "ok");
  return { refused, read: (entry) => interpreter.readback(`${entry.slice(0, 4)};`).text };
}

test("there are readbacks of every kind of device", () => {
  expect(readbacks.length).toBeGreaterThanOrEqual(34);
  expect(new Set(readbacks.map(({ device }) => device.model))).toEqual(
    new Set(["dp5", "px5", "tb5", "mca8000d"]),
  );
});

describe.each(readbacks)("$name", ({ entries, device, total, fine }) => {
  test("sent back with its gain in two parts, it reads back the same", () => {
    const sent = entries.filter((entry) => !entry.startsWith("GAIN"));
    const { refused, read } = sendBack(device, sent);
    // §1.33: RTDS reads back as 0 until it is set, yet cannot be set to 0.
    expect(refused.filter((entry) => !/^RTDS=0(\.0)?;/.test(entry))).toEqual([]);
    // Old firmware fails to report one setting of CON1, so the file does not say which it was.
    const reported = sent.filter((entry) => entry !== "CON1=???;");
    expect(reported.map(read)).toEqual(reported);
    // The firmware knows each coarse gain to more places than the two that the guide gives.
    if (total) expect(Math.abs(numberIn(read("GAIN")) - total)).toBeLessThan(0.005 * fine + total / 8192);
  });

  if (!total) return;
  test("sent back with its total gain, it picks the same coarse gain", () => {
    const { read } = sendBack(
      device,
      entries.filter((entry) => !/^GAI[AF]/.test(entry)),
    );
    expect(entries).toContain(read("GAIA"));
    expect(Math.abs(numberIn(read("GAIN")) - total)).toBeLessThan(total / 8192 + 0.001);
  });
});
