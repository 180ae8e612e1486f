import { tubeCommandText } from "@dppkit/config-dsl";
import type { Transport } from "@dppkit/core";
import { DppError, describeDevice, type TubeTable, type WarmupTable } from "@dppkit/protocol";
import { connectTube } from "../connect";
import { invalidArgument } from "../errors";
import { checkNumber, type TubeLimits } from "../limits";
import { Tube } from "../tube";
import type { CallOptions, TubeOptions } from "../types";
import { checkWarmup } from "../warmup";

/** How to open a tube for service. */
export interface ServiceOptions extends TubeOptions {
  /** Says that you know that a wrong override or table can ruin the tube, or defeat its interlock. */
  acceptRiskOfDamage: true;
}

/** Each stays as it is set until the controller's power is cut. */
export interface Overrides {
  /** FAOR: the tube stays on when its monitors stray (§5.1.17), and this object stops comparing them too. */
  faultOverride?: boolean;
  /** LIOR: settings below the table's minimums are allowed (§5.1.31). Its maximums still hold. */
  limitOverride?: boolean;
}

/** A tube whose protections can be changed. All else about it is as usual. */
export class ServiceTube extends Tube {
  #belowMinimums = false;
  #ignoresMonitors = false;

  async setOverrides({ faultOverride, limitOverride }: Overrides, options: CallOptions = {}): Promise<void> {
    const data = tubeCommandText({ faultOverride, limitOverride });
    if (data === "") throw invalidArgument("Give faultOverride, limitOverride or both.");
    this.#assertOff();
    await this.request({ type: "configure", data }, options);
    this.#belowMinimums = limitOverride ?? this.#belowMinimums;
    this.#ignoresMonitors = faultOverride ?? this.#ignoresMonitors;
    await this.status(options);
  }

  /** Replaces the ratings and the interlock's settings, in non-volatile memory (§4.1.49). */
  async writeTable(table: TubeTable, options: CallOptions = {}): Promise<void> {
    for (const key of ["maxPowerW", "voltageScaleKvPerV", "currentScaleUaPerV"] as const)
      checkNumber(key, table[key]);
    for (const key of ["VoltageKv", "CurrentUa", "InterlockCurrentMa", "SupplyV"] as const) {
      if (!(table[`min${key}`] <= table[`max${key}`]))
        throw invalidArgument(`min${key} must be a number no greater than max${key}.`);
    }
    this.#assertOff();
    await this.request({ type: "writeTubeTable", data: table }, options);
    await this.readTable(options);
  }

  /** Replaces both warm-ups, in non-volatile memory (§4.1.51). Each step must suit the tube's table. */
  async writeWarmupTable(table: WarmupTable, options: CallOptions = {}): Promise<void> {
    for (const kind of ["daily", "monthly"] as const)
      checkWarmup(describeDevice(this.identity), this.table, kind, table[kind]);
    this.#assertOff();
    await this.request({ type: "writeWarmupTable", data: table }, options);
  }

  protected override limits(): TubeLimits {
    const lifted = this.#belowMinimums && this.state.status.limitOverride;
    return lifted ? { ...this.table, minVoltageKv: 0, minCurrentUa: 0 } : this.table;
  }

  protected override lenient(): boolean {
    return this.#ignoresMonitors && this.state.status.faultOverride;
  }

  #assertOff(): void {
    if (this.state.phase === "off") return;
    const message = `${describeDevice(this.identity)} is not known to be off. Turn it off before changing its protections.`;
    throw new DppError("usage", "RUN_IN_PROGRESS", message);
  }
}

/** Like `openTube`, for overrides and table writes. */
export async function openTubeForService(
  transport: Transport,
  options: ServiceOptions,
): Promise<ServiceTube> {
  if (options?.acceptRiskOfDamage !== true) {
    const message = "Overrides and table writes can ruin a tube. Pass acceptRiskOfDamage: true to use them.";
    throw new DppError("usage", "OPT_IN_REQUIRED", message);
  }
  return new ServiceTube(await connectTube(transport, options));
}
