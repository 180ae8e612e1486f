import { type Answer, ack } from "../device/firmware";
import type { Controller } from "./controller";
import type { AskedSetting, OffForm } from "./types";

const SWITCHES = { VOLU: "beeper", FAOR: "faultOverride", LIOR: "limitOverride" } as const;
const SETPOINTS = {
  HVSE: { name: "voltageKv", min: "minVoltageKv", max: "maxVoltageKv", off: "voltageOff" },
  CUSE: { name: "currentUa", min: "minCurrentUa", max: "maxCurrentUa", off: "currentOff" },
} as const;
/** §5.1.13 */
const MAX_SETPOINT = 255.996;
const OFF = /^OFF?$/;

function statements(text: string): { command: string; mnemonic: string; value: string }[] {
  return (text.match(/[^;]+;?/g) ?? []).map((command) => {
    const [mnemonic = "", value = ""] = command.replace(/;$/, "").split(/=(.*)/s);
    return { command, mnemonic, value };
  });
}

function isKey<T extends object>(table: T, key: string): key is keyof T & string {
  return Object.hasOwn(table, key);
}

/** The five ASCII commands of Table 5. */
export class Commands {
  readonly #controller: Controller;
  readonly asked: AskedSetting[] = [];
  off: { forms: readonly OffForm[]; silently: boolean } = {
    forms: ["voltageOff", "currentOff"],
    silently: false,
  };

  constructor(controller: Controller) {
    this.#controller = controller;
  }

  /** Each command takes effect in turn, and the ACK names only the last bad one. */
  apply(text: string): Answer {
    let answer = ack();
    for (const { command, mnemonic, value } of statements(text)) {
      if (isKey(SETPOINTS, mnemonic)) {
        if (!this.#setpoint(mnemonic, value, command)) answer = ack("badParameter", command);
      } else if (!isKey(SWITCHES, mnemonic)) answer = ack("unrecognizedCommand", command);
      else if (value === "ON" || OFF.test(value))
        this.#controller.switches[SWITCHES[mnemonic]] = value === "ON";
      else answer = ack("badParameter", command);
    }
    return answer;
  }

  readBack(text: string): string {
    const { setpoints, switches } = this.#controller;
    const read = (mnemonic: string): string => {
      if (isKey(SETPOINTS, mnemonic)) return setpoints[SETPOINTS[mnemonic].name].toFixed(3);
      if (isKey(SWITCHES, mnemonic)) return switches[SWITCHES[mnemonic]] ? "ON" : "OFF";
      return "??";
    };
    return statements(text)
      .map(({ mnemonic }) => `${mnemonic}=${read(mnemonic)};`)
      .join("");
  }

  /** The guide names no check of the power, so there is none: that is left to the host. */
  #setpoint(mnemonic: keyof typeof SETPOINTS, text: string, command: string): boolean {
    const controller = this.#controller;
    const { name, min, max, off } = SETPOINTS[mnemonic];
    const number = /^(\d+\.?\d*|\.\d+)/.exec(text)?.[0];
    if (number === undefined && !OFF.test(text)) return false;
    const value = Number(number ?? 0);
    const wanted = { ...controller.setpoints, [name]: value };
    const { tube } = controller.tables;
    const checked = !controller.switches.limitOverride;
    let accepted = false;
    if (value === 0) {
      const works = this.off.forms.includes(number === undefined ? off : "zero");
      if (works) controller.turnOff("command");
      accepted = works || this.off.silently;
    } else if (checked && value < tube[min]) {
      // §5.1.31: a value below the minimum is an error, and counts as zero.
      controller.turnOff("command");
    } else if (value <= (checked ? Math.min(tube[max], MAX_SETPOINT) : MAX_SETPOINT)) {
      controller.set(wanted);
      accepted = true;
    }
    this.asked.push({ ...wanted, timeMs: controller.timeMs, command, accepted });
    return accepted;
  }
}
