import { expect, test } from "vitest";
import { DEVICES } from "../testing/devices";
import { configJsonSchema, describeCommands, tubeCommandText } from "./index";

test("a description is plain data, narrowed to its target", () => {
  const commands = describeCommands(DEVICES.dp5x);
  expect(JSON.parse(JSON.stringify(commands))).toEqual(commands);
  expect(commands.find(({ mnemonic }) => mnemonic === "HVSE")).toMatchObject({
    range: { min: -300, max: 0 },
    allowed: '-300 to 0 V or "off"',
  });
  expect(commands.map(({ mnemonic }) => mnemonic)).not.toContain("VOLU");
});

test("the JSON Schema has each setting's type and widest range", () => {
  const { properties, additionalProperties } = configJsonSchema().properties.config;
  expect(additionalProperties).toBe(false);
  expect(properties.highVoltageV.anyOf).toEqual([
    { type: "number", minimum: -5000, maximum: 5000 },
    { enum: ["off"] },
  ]);
  expect(properties.channels.enum).toEqual([256, 512, 1024, 2048, 4096, 8192]);
  expect(properties.scas.items.properties.index).toMatchObject({ type: "integer", minimum: 1, maximum: 16 });
  expect(properties).not.toHaveProperty("voltageKv");
});

test("a tube's text has the overrides before the setpoints, and never a detector's setting", () => {
  expect(tubeCommandText({ currentUa: 20, voltageKv: 30.12345, limitOverride: false })).toBe(
    "LIOR=OFF;HVSE=30.123;CUSE=20;",
  );
  expect(tubeCommandText({ voltageKv: "off" })).toBe("HVSE=OFF;");
  expect(() => tubeCommandText({ voltageKv: -1 })).toThrow(/cannot be -1 kV/);
  expect(() => tubeCommandText({ highVoltageV: 50 })).toThrow(/no setting "highVoltageV"/);
});
