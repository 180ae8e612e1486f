import { describeCondition, type FaultRecord, type Tube, type TubeStatus } from "@dppkit/minix";
import { MODEL_NAMES } from "@dppkit/protocol";
import type { Context } from "../../context";
import { fields, quantity } from "../../terminal/text";

export function monitorsText({ voltageKv, currentUa }: Pick<TubeStatus, "voltageKv" | "currentUa">): string {
  return `${voltageKv.toFixed(1)} kV, ${currentUa.toFixed(1)} µA`;
}

function localTime(date: Date): string {
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace("T", " ");
}

function faultText({ status, voltageSettingKv, currentSettingUa }: FaultRecord): string {
  const setting = monitorsText({ voltageKv: voltageSettingKv, currentUa: currentSettingUa });
  return `${describeCondition(status.condition)} (set to ${setting}; reading ${monitorsText(status)})`;
}

export async function showStatus(context: Context, tube: Tube): Promise<void> {
  const { signal } = context;
  const faultRecord = await tube.readFaultRecord({ signal });
  const warmupTable = await tube.readWarmupTable({ signal });
  const beeper = await tube.readBeeper({ signal });
  const { table, lastOn, warmupDue } = tube;
  const status = { ...(await tube.status({ signal })), rebooted: tube.identity.rebooted };
  const overrides = [status.faultOverride && "faults (FAOR)", status.limitOverride && "limits (LIOR)"];
  context.report({ ...status, beeper, lastOn, warmupDue, table, warmupTable, faultRecord }, () =>
    fields({
      Model: MODEL_NAMES[status.model],
      "Serial number": String(status.serialNumber ?? "none"),
      Firmware: status.firmware,
      Tube: [table.description, table.partNumber, table.serialNumber].filter(Boolean).join(", "),
      Ratings: `${table.minVoltageKv} to ${table.maxVoltageKv} kV, ${table.minCurrentUa} to ${table.maxCurrentUa} µA, at most ${table.maxPowerW} W`,
      "X-rays": status.hvEnabled ? "ON" : "off",
      State: describeCondition(status.condition),
      Monitors: monitorsText(status),
      Interlock: `${quantity(status.interlockCurrentMa, "mA", 1)} (${table.minInterlockCurrentMa.toFixed(1)} to ${table.maxInterlockCurrentMa.toFixed(1)} mA allowed)`,
      Supply: quantity(status.controllerSupplyV, "V", 1),
      Temperature: quantity(status.temperatureC, "°C"),
      Beeper: beeper === undefined ? "unknown" : beeper ? "on" : "off",
      Overrides: overrides.filter(Boolean).join(", ") || "none",
      "Run time": quantity(status.runtimeS / 3600, "h", 1),
      "Last on": lastOn ? localTime(lastOn) : "no record",
      "Warm-up": warmupDue ? `the ${warmupDue} one is due` : "none is due",
      "Last fault": faultRecord ? faultText(faultRecord) : "none",
    }),
  );
}
