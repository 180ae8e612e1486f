import type { LinkOptions, LinkState } from "@dppkit/core";
import type { TubeStatus } from "@dppkit/protocol";

/** What every call that waits takes. */
export interface CallOptions {
  signal?: AbortSignal;
}

/** Something that a user should know, whether or not a call is there to fail. */
export interface TubeWarning {
  code: "FOUND_ON" | "OFF_UNCONFIRMED" | "OVERRIDE_ON" | "WARMUP_DUE";
  message: string;
}

/** How to open a tube. */
export interface TubeOptions extends LinkOptions {
  /** Warnings about a source of radiation must not go unseen, so the default is `console.warn`. */
  onWarning?(warning: TubeWarning): void;
}

/** A voltage and a current. */
export interface TubeSetting {
  voltageKv: number;
  currentUa: number;
}

/** What is known of a tube, as plain data. Each change makes a new object. */
export interface TubeState {
  /** Only `"off"` means that a status has shown no X-rays, with no doubt since. */
  phase: "off" | "starting" | "on" | "warmup" | "stopping" | "unknown";
  link: LinkState;
  /** The latest status, with the monitors and the interlock. It is stale while the phase is `"unknown"`. */
  status: TubeStatus;
  /** What the exposure in progress has asked for. */
  setting?: TubeSetting;
  /** Why the last exposure or warm-up failed, until the next one begins. */
  fault?: { code: string; message: string };
}
