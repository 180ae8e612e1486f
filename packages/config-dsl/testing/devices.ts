import type { DetectorModel } from "@dppkit/protocol";
import fc from "fast-check";
import { ConfigInterpreter } from "../src/device";
import {
  type CommandDescription,
  type ConfigInput,
  type ConfigTarget,
  checkConfig,
  type DetectorConfig,
  describeCommands,
  type PlanOptions,
  parseReadback,
  planConfig,
  readbackRequests,
} from "../src/index";

export type Device = ConfigTarget & { model: DetectorModel; firmware: string };

const NEWEST = { firmware: "6.10.04", fpga: "7.07" };
const PC5 = { supplyBoard: true, hvPolarity: "negative", preampSupplyV: 5 } as const;
const PX5 = { supplyBoard: true, hvPolarity: "negative", hpgeOption: false } as const;

function dp5(boardConfiguration: string): Device {
  return { model: "dp5", ...NEWEST, hardware: { ...PC5, boardRevision: "D0", boardConfiguration } };
}

/** Each model, and each board, option and firmware that changes what one takes. */
export const DEVICES = {
  dp5: dp5("A"),
  dp5K: dp5("K"),
  dp5L: dp5("L"),
  dp5RevC: { model: "dp5", ...NEWEST, hardware: { ...PC5, boardRevision: "C" } },
  dp5Positive: {
    ...dp5("A"),
    hardware: { ...dp5("A").hardware, hvPolarity: "positive", preampSupplyV: 8.5 },
  },
  dp5WithoutPc5: { model: "dp5", ...NEWEST, hardware: { supplyBoard: false, boardRevision: "C" } },
  dp5Of2012: { model: "dp5", firmware: "6.06.09", fpga: "6.01", hardware: { ...PC5, boardRevision: "C" } },
  px5: { model: "px5", firmware: "6.08.06", fpga: "6.11", hardware: PX5 },
  px5Positive: {
    model: "px5",
    firmware: "6.06.05",
    fpga: "5.13",
    hardware: { ...PX5, hvPolarity: "positive" },
  },
  px5Hpge: { model: "px5", ...NEWEST, hardware: { ...PX5, hvPolarity: "positive", hpgeOption: true } },
  dp5g: { model: "dp5g", ...NEWEST, hardware: { supplyBoard: true, scintillatorBuild: "20MHz" } },
  tb5: { model: "tb5", ...NEWEST, hardware: { supplyBoard: true, scintillatorBuild: "20/80MHz" } },
  dp5x: {
    model: "dp5x",
    firmware: "6.10.04",
    fpga: "6.10",
    hardware: { supplyBoard: true, hvPolarity: "negative", boardRevision: "B1" },
  },
  mca8000d: { model: "mca8000d", firmware: "6.09.00", fpga: "1.08", hardware: {} },
} satisfies Record<string, Device>;

export function readAll(interpreter: ConfigInterpreter, device: Device): DetectorConfig {
  const replies = readbackRequests(device).map((request) => interpreter.readback(request).text ?? "refused");
  const { config, problems } = parseReadback(replies);
  if (problems.length) throw new Error(JSON.stringify(problems));
  return config;
}

/** Plans a configuration, runs it and reads everything back. Throws at an error ACK. */
export function apply(
  input: ConfigInput,
  device: Device,
  interpreter = new ConfigInterpreter(device),
  options: PlanOptions = {},
) {
  const plan = planConfig(
    input,
    { ...device, clockAutomatic: interpreter.clockAutomatic },
    { current: readAll(interpreter, device), ...options },
  );
  for (const { text } of plan.packets) {
    const { ack } = interpreter.execute(text);
    if (ack.code !== "ok") throw new Error(`${ack.code} for ${ack.command} in ${text}`);
  }
  return { plan, interpreter, readback: readAll(interpreter, device) };
}

function anyValue({ values, range }: CommandDescription): fc.Arbitrary<unknown> {
  const choices = values.length ? [fc.constantFrom(...values.map(({ value }) => value))] : [];
  if (!range) return fc.oneof(...choices);
  const { min, max, whole } = range;
  // The higher powers keep many values low, where the limits of short peaking times lie.
  const within = fc
    .tuple(fc.noBias(fc.integer({ min: 0, max: 99_991 })), fc.constantFrom(1, 3, 6))
    .map(([n, power]) => {
      const value = min + (max - min) * (n / 100_000) ** power;
      return whole ? Math.round(value) : Number(value.toFixed(5));
    });
  return fc.oneof(...choices, fc.constantFrom(min, max), { arbitrary: within, weight: 3 });
}

/** Well-typed settings within the widest limits of a device, or of any. They need not suit one another. */
export function anySettings(device?: Device): fc.Arbitrary<DetectorConfig> {
  const fields = (scope: string) =>
    Object.fromEntries(
      describeCommands(device)
        .filter((command) => command.scope === scope)
        .map((command) => [command.name, anyValue(command)]),
    );
  const sca = fc.record(fields("sca"), { requiredKeys: ["index"], noNullPrototype: true });
  const scas = fc.uniqueArray(sca, {
    selector: ({ index }) => index,
    minLength: 1,
    maxLength: 16,
    size: "max",
  });
  const all = fc.record({ ...fields("detector"), scas }, { noNullPrototype: true });
  const names = [...Object.keys(fields("detector")), "scas"];
  const chosen = fc.oneof(fc.subarray(names), fc.subarray(names, { maxLength: 4 }), fc.constant(names));
  return fc
    .tuple(all, chosen)
    .map(([config, kept]) =>
      Object.fromEntries(Object.entries(config).filter(([name]) => kept.includes(name))),
    );
}

/** What remains of some settings once those that the check refuses are gone. */
export function validPart(
  config: DetectorConfig,
  device: ConfigTarget,
  current: DetectorConfig,
): DetectorConfig {
  const refused = checkConfig(config, device, { current }).find(({ severity }) => severity === "error");
  if (!refused) return config;
  // A setting in force can be the one at fault, and then what it depends on has to go.
  const name = [refused.setting ?? "", "clockMhz", "peakingTimeUs", "channels", "inputOffsetGain"].find(
    (key) => key in config,
  );
  if (!name) throw new Error(refused.message);
  return validPart(
    Object.fromEntries(Object.entries(config).filter(([key]) => key !== name)),
    device,
    current,
  );
}
