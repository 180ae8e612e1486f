import { describe, expect, test } from "vitest";
import { DEVICES } from "../testing/devices";
import {
  checkConfig,
  diffConfig,
  parseAssignments,
  parseConfig,
  planConfig,
  settingsOf,
  writeConfigJson,
  writeConfigText,
} from "./index";

const NEWER = "MCAC=512;\nACKE=on;\nDACO=NEWSIG;\nBLRM=2;\nSCAO3=PULSE;\nMCAE=ON;";
const sent = (file, options?) => planConfig(file, DEVICES.dp5, options).packets.map(({ text }) => text);
const errors = (file) => checkConfig(file, DEVICES.dp5).filter(({ severity }) => severity === "error");

describe("unknown commands and words", () => {
  test("are errors unless the user says what to do", () => {
    expect(errors(parseConfig(NEWER)).map(({ line }) => line)).toEqual([2, 3, 4, 5]);
  });

  test("are left out by skip, each with a warning on its line", () => {
    const file = parseConfig(NEWER, { unknown: "skip" });
    expect(sent(file)).toEqual(["MCAC=512;MCAE=ON;"]);
    const { warnings } = planConfig(file, DEVICES.dp5);
    expect(warnings.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
    expect(warnings[0].message).toMatch(/no command "ACKE".* It is left out\.$/);
    expect(diffConfig(file, { channels: 512 }, DEVICES.dp5)).toEqual([]);
  });

  test("are sent after the known ones, before the start and the save", () => {
    expect(sent(parseConfig(NEWER, { unknown: "send" }), { save: true })).toEqual([
      "MCAC=512;ACKE=ON;DACO=NEWSIG;BLRM=2;SCAI=3;SCAO=PULSE;MCAE=ON;",
      "RESC=NO;",
    ]);
  });

  test.each([
    "HVSE=MAX;",
    "TECS=COLD;",
    "PAPS=AUTO;",
    "RESC=ALL;",
    "SCAI=NEXT;",
    "CUSE=10;",
    "TPEA=400ns;",
    "MCAC=1000;",
  ])("%s stays an error whatever the user says", (text) => {
    for (const unknown of ["skip", "send"]) expect(errors(parseConfig(text, { unknown }))).toHaveLength(1);
  });

  test.each(["PEAKING=4;", "ACKE=12345678901;", "ACKE=A B;", "ACKE=;", "ACKE=µ;"])(
    "%s can be skipped, and never breaks a packet",
    (text) => {
      expect(sent(parseConfig(text, { unknown: "skip" }))).toEqual([]);
      expect(errors(parseConfig(text, { unknown: "send" }))[0].message).toMatch(/XXXX=VALUE/);
    },
  );

  test("in JSON can be skipped, and have no text to send", () => {
    const json = (config) => JSON.stringify({ format: "dppkit-config", version: 1, config });
    const text = json({ channels: 512, newThing: 1, dacOutput: "newSignal" });
    expect(sent(parseConfig(text, { unknown: "skip" }))).toEqual(["MCAC=512;"]);
    expect(errors(parseConfig(text, { unknown: "send" }))).toHaveLength(2);
    expect(errors(parseConfig(json({ highVoltageV: "max" }), { unknown: "skip" }))).toHaveLength(1);
  });

  test("are kept by the text writer, and refused by the JSON writer", () => {
    const file = parseConfig(NEWER, { unknown: "send" });
    expect(parseConfig(writeConfigText(file), { unknown: "send" }).unchecked).toEqual(file.unchecked);
    expect(() => writeConfigJson(file)).toThrow(/JSON cannot hold ACKE=ON;/);
  });

  test("take only skip or send", () => {
    expect(() => parseConfig(NEWER, { unknown: "ignore" })).toThrow(/"skip" or "send", not "ignore"/);
  });
});

describe("assignments", () => {
  test("take either name, either word, and a unit", () => {
    const typed = [
      "tpea=4us",
      "gain=60",
      "inputPolarity=POS",
      "SYNC=noTimeTag",
      "LMMO=true",
      "SCAL2=5;MCAC=512;",
    ];
    expect(settingsOf(parseAssignments(typed))).toEqual({
      peakingTimeUs: 4,
      gain: 60,
      inputPolarity: "positive",
      listModeSync: "noTimeTag",
      listModeDeadTime: true,
      channels: 512,
      scas: [{ index: 2, lowChannel: 5 }],
    });
  });

  test.each([
    [["TPEA"], /"TPEA" sets nothing. Write NAME=VALUE/],
    [["TPEA="], /sets nothing/],
    [["TPEA=??"], /sets nothing/],
    [["peakingTime=4"], /Did you mean peakingTimeUs\?/],
    [["TPAE=4"], /Did you mean TPEA\?/],
    [["TPEA=400ns"], /Give it in µs/],
    [["TPEA=4", "peakingTimeUs=5"], /^error: TPEA is already 4 in assignment 1/],
  ])("%j is refused", (assignments, message) => {
    expect(() => settingsOf(parseAssignments(assignments))).toThrow(message);
  });
});

test("SCAs 9 to 16 are written after SCAI, since Amptek's reader takes only 1 to 8 as a suffix", () => {
  const scas = [8, 9, 16].map((index) => ({ index, lowChannel: index, highChannel: 99 }));
  const text = writeConfigText({ scas });
  expect(text.split("\r\n").slice(2).join("")).toBe(
    "SCAL8=8;SCAH8=99;SCAI=9;SCAL=9;SCAH=99;SCAI=16;SCAL=16;SCAH=99;",
  );
  expect(parseConfig(text).config).toEqual({ scas });
});
