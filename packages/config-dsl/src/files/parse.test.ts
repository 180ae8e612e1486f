import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anySettings, DEVICES } from "../../testing/devices";
import {
  ConfigError,
  checkConfig,
  formatProblem,
  parseConfig,
  settingsOf,
  writeConfigJson,
  writeConfigText,
} from "../index";

const CLEAN =
  "[DP5 Configuration File]\nRESC=YES;\nTPEA=4.8;    Peaking time\nHVSE=-110;\nAINP=POS;\nSCOE=FALLING;\nTHSL=0.683;\nMCAC=2048;\n";
const SETTINGS = {
  reset: true,
  peakingTimeUs: 4.8,
  highVoltageV: -110,
  inputPolarity: "positive",
  scopeTriggerEdge: "falling",
  slowThresholdPercent: 0.683,
  channels: 2048,
};
const utf16 = (text) => Buffer.from(text, "utf16le");
const problems = (text) => parseConfig(text).problems.map(formatProblem);
const json = (config, version = 1) =>
  `{\n"format": "dppkit-config",\n"version": ${version},\n"config": {\n${config}\n}\n}`;

test.each([
  ["as it is", CLEAN],
  ["in lower case", CLEAN.toLowerCase()],
  ["with spaces", CLEAN.replaceAll("=", " =\t").replaceAll(";", " ;").replaceAll("\n", " \n  ")],
  ["with no-break spaces", CLEAN.replaceAll("=", "\u00a0=\u00a0")],
  [
    "with units",
    CLEAN.replace("4.8", "4.8us").replace("110", "110 V").replace("683", "683%").replace("2048", "2048CH"),
  ],
  ["with µ and a minus sign", CLEAN.replace("4.8", "4.8 µs").replace("-", "−")],
  ["with µ in a Windows code page", Buffer.from(CLEAN.replace("4.8", "4.8µs"), "latin1")],
  ["with a decimal comma", CLEAN.replaceAll(".", ",")],
  ["with short words", CLEAN.replace("YES", "Y").replace("POS", "PO").replace("FALLING", "FA")],
  ["with long words", CLEAN.replace("POS", "Positive")],
  ["with quotes", CLEAN.replace(/=([^;]*)/g, '="$1"')],
  ["with CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["with CR", CLEAN.replaceAll("\n", "\r")],
  ["with a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
  ["in UTF-16", utf16(`\ufeff${CLEAN}`)],
  ["in big-endian UTF-16", utf16(`\ufeff${CLEAN}`).swap16()],
  ["in UTF-16 without a mark", utf16(CLEAN)],
  ["without a header or semicolons", CLEAN.replace(/\[.*|;.*/g, "")],
  ["as one packet", "RESC=Y;TPEA=4.8;HVSE=-110;AINP=POS;SCOE=FA;THSL=0.683;MCAC=2048;"],
  [
    "with comments, empty values and non-values",
    `; note\n${CLEAN}\nPREL=;\nPRET=??;\nCON1=???;\nRTDS=0;\nABCD=??;\n\x1a`,
  ],
  ["with remembered values after it", `${CLEAN}[DP5 Configuration Values]\nHVSE=-135;\nTECS=220;\n`],
  ["with remembered values before it", `[DP5 Configuration Values]\nHVSE=-135;\n${CLEAN}`],
])("a file reads the same %s", (_, input) => {
  expect(parseConfig(input)).toMatchObject({ format: "dppmca", problems: [] });
  expect(parseConfig(input).config).toEqual(SETTINGS);
});

describe("Amptek's text", () => {
  test.each([
    ["TPEA=4,000;", /decimal comma or a thousands separator/],
    ["PREC=1,000,000;", /decimal comma or a thousands separator/],
    ["TPEA=400ns;", /would ignore the unit. Give it in µs/],
    ["HVSE=1.2kV;", /Give it in V/],
    ["GAIN=20x;", /Give a plain number/],
    ["TPEA=4 8;", /cannot be "4 8"/],
    ["TPEA=1e999;", /cannot be "1e999"/],
    ["MCAE=O;", /It takes ON or OFF/],
    ["MCAE=OFF/ON;", /It takes ON or OFF/],
    ["HVSE=-110;\nHVSE=-135;", /line 2: error: HVSE is already -110 on line 1/],
    ["SCAL=5;", /does not say which SCA/],
    ["CUSE=20;", /Mini-X2/],
    ["TPEA=4; GAIN=20;", /warning: GAIN follows a semicolon, so it is a comment/],
    ["TPEA=4;\n[DP5 Configuration Vlaues]\nHVSE=-135;", /warning: The section .* is left out/],
    [`TPEA=4;\nGAIN=${"1".repeat(5000)};`, /longer than 4096/],
  ])("%j is not misread", (text, pattern) => {
    expect(problems(text)).toEqual([expect.stringMatching(pattern)]);
  });

  test("SCAs read the same from DPPMCA's section and from SCAI", () => {
    const scas = [
      { index: 3, output: "low", lowChannel: 10 },
      { index: 16, highChannel: 20 },
    ];
    expect(
      parseConfig(
        "MCAC=512;\n[DP5 Configuration Values]\n[DP5 SCA Configuration]\nSCAO3=LOW;\nSCAL3=10;\nSCAH16=20;",
      ).config.scas,
    ).toEqual(scas);
    expect(parseConfig("SCAI=3;SCAO=LO;SCAL=10;\nSCAI=16;SCAH=20;").config.scas).toEqual(scas);
  });

  test("signals can be given by number", () => {
    expect(parseConfig("AUO2=5;\nDACO=1;\nGPIN=8;\nPAPS=8;").config).toEqual({
      auxOut2: "rtdWindow",
      dacOutput: "fast",
      counterSource: "off",
      preampSupplyV: 8.5,
    });
  });

  test("is written as ASCII that DPPMCA's layout fits", () => {
    expect(
      writeConfigText({ scas: [{ lowChannel: 5 }], highVoltageV: -110, reset: true }).replace(/; .*/g, ";"),
    ).toBe("[DP5 Configuration File]\r\nRESC=YES;\r\nHVSE=-110;\r\n[DP5 SCA Configuration]\r\nSCAL1=5;\r\n");
  });
});

describe("an .mca file", () => {
  const head = "<<PMCA SPECTRUM>>\nGAIN - 3\n<<DATA>>\n1\n2\n<<END>>\n";
  const whole = `${head}<<DP5 CONFIGURATION>>\nRESC=?;    Reset\nMCAC=2000;\n<<DP5 CONFIGURATION END>>\n<<DPP STATUS>>\nDevice Type: DP5\n`;

  test("gives its configuration, with the file's own lines", () => {
    expect(parseConfig(whole)).toMatchObject({
      format: "mca",
      config: { channels: 2000 },
      lines: { channels: 9 },
      problems: [{ severity: "note", line: 8 }],
    });
    expect(parseConfig(whole.replace(/^(?=\D)/gm, "#")).config).toEqual({ channels: 2000 });
  });

  test.each([
    [head, /holds no configuration/],
    [`${head}<<DPP CONFIGURATION>>\n`, /PX4's or DP4's/],
    [`${head}<<DP5 CONFIGURATION>>\nHVSE=-1`, /ends within its configuration/],
    [`${head}<<DP5 CONFIGURATION>>\n<<DP5 CONFIGURATION END>>`, /is empty/],
  ])("says why it has none: %#", (text, pattern) => {
    expect(() => parseConfig(text)).toThrow(pattern);
  });
});

describe("JSON", () => {
  test("states its format and version", () => {
    expect(JSON.parse(writeConfigJson({ gain: 20 }))).toEqual({
      format: "dppkit-config",
      version: 1,
      config: { gain: 20 },
    });
  });

  test("is the same whatever the order of the settings", () => {
    expect(writeConfigJson({ gain: 20, reset: true })).toBe(writeConfigJson({ reset: true, gain: 20 }));
  });

  test("gives each problem its line", () => {
    const file = parseConfig(
      utf16(json('"gian": 20,\n"channels": 3,\n"scas": [{},\n{"lowChannel": -1}],\n"channels": 5')),
    );
    expect(checkConfig(file, DEVICES.dp5).map(({ line, message }) => [line, message.slice(0, 28)])).toEqual([
      [5, 'There is no setting "gian". '],
      [8, "lowChannel (SCAL) cannot be "],
      [9, '"channels" is already on lin'],
      [9, "channels (MCAC) cannot be 5."],
    ]);
  });

  test.each([
    [json("", 2), /version 2 of its format, and this dppkit reads version 1/],
    ['{"gain": 20}', /not a configuration/],
    [`// steel\n${json("")}`, /malformed.*a comment/],
    [json('"gain": 2,5'), /malformed.*decimal comma/],
    ['{"format":"dppkit-config","version":1,"config":{},"gain":2}', /"gain" stands outside/],
    ['{"format":"dppkit-config","version":1,"config":[]}', /no "config" object/],
  ])("refuses %s", (text, pattern) => {
    expect(() => parseConfig(text)).toThrow(pattern);
  });
});

test.each([
  ["an empty file", "", /holds no commands/],
  ["prose", "Dear colleague,\n", /holds no commands/],
  ["a picture", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13), /not text/],
  ["over 2 MiB", new Uint8Array(2 ** 21 + 1).fill(32), /over 2 MiB/],
  ["over 5000 lines", "TPEA=4;\n".repeat(5001), /at most 5000 lines/],
])("%s is refused, by name", (_, input, pattern) => {
  expect(() => parseConfig(input, { file: "a.txt" })).toThrow(pattern);
  expect(() => parseConfig(input, { file: "a.txt" })).toThrow(/^a\.txt: error: /);
});

test("a file with an error is never written as if it were whole", () => {
  const file = parseConfig("TPEA=4;\nHVES=-110;");
  for (const use of [settingsOf, writeConfigText, writeConfigJson])
    expect(() => use(file)).toThrow(/Did you mean HVSE/);
});

test("an object, its JSON and its text convert without loss", () => {
  const property = fc.property(anySettings(), (config) => {
    // A text without a single command is refused, as the wrong file.
    fc.pre(Object.keys(config).length > 0);
    const viaText = parseConfig(writeConfigText(config));
    expect(viaText.config).toEqual(config);
    expect(parseConfig(writeConfigJson(viaText)).config).toEqual(config);
    expect(writeConfigText(config)).toMatch(/^[ -~\r\n]+$/);
  });
  fc.assert(property, { numRuns: 200, examples: [[{ slowThresholdPercent: 1e-7 }]] });
});

test("damaged files give problems or a ConfigError, and nothing else", () => {
  const pieces = fc.constantFrom(
    ...'=;,.-[]{}":\\\n\r\0#?é',
    "SCAI=",
    "SCAL99",
    "1e400",
    "__proto__",
    "<<DP5 CONFIGURATION>>",
    "\ud800",
  );
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(6), fc.oneof(pieces, fc.string({ unit: "binary", maxLength: 3 }))),
    { minLength: 1, maxLength: 6 },
  );
  const withScas = { ...SETTINGS, scas: [{ lowChannel: 1, output: "low" }] };
  const damaged = fc
    .tuple(fc.constantFrom(writeConfigText(withScas), writeConfigJson(withScas)), edits)
    .map(([text, changes]) =>
      changes.reduce(
        (sofar, [at, cut, piece]) =>
          sofar.slice(0, at % text.length) + piece + sofar.slice((at % text.length) + cut),
        text,
      ),
    );
  const property = fc.property(fc.oneof({ arbitrary: damaged, weight: 5 }, fc.uint8Array()), (input) => {
    let found = [];
    try {
      found = checkConfig(parseConfig(input), DEVICES.dp5);
    } catch (error) {
      expect(error).toBeInstanceOf(ConfigError);
      found = error.problems;
    }
    for (const problem of found) expect(formatProblem(problem)).not.toMatch(/\p{Cc}|undefined/u);
  });
  fc.assert(property, { numRuns: 2000 });
});
