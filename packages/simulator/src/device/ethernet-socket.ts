import type { Clock } from "@dppkit/core";
import { type NetfinderIdentity, UDP_BINDING_MS } from "@dppkit/protocol";

export type SharingMode = "sharingAllowed" | "noSharing" | "locked";

/** §3.2.3: the data port, which serves one host at a time. */
export class EthernetSocket {
  readonly #clock: Clock;
  #peer: string | undefined;
  #heardMs = 0;
  #mode: SharingMode = "noSharing";
  #sharingRequested = false;
  #lastSequenceId: number | undefined;
  /** False when there is no controller, or a slow baud rate has turned it off (§3.3). */
  enabled = true;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get state(): NonNullable<NetfinderIdentity["portState"]> {
    const lapsed = this.#mode !== "locked" && this.#clock.now() - this.#heardMs >= UDP_BINDING_MS;
    return this.#peer === undefined || lapsed ? "open" : this.#mode;
  }

  /** Whether a packet from this address and source port gets in. One that does binds the socket. */
  admits(peer: string): boolean {
    if (!this.enabled) return false;
    if (this.state === "open") this.#bind(peer);
    if (peer !== this.#peer) return false;
    this.#heardMs = this.#clock.now();
    return true;
  }

  keepAlive(mode: SharingMode): void {
    this.#mode = mode;
  }

  /** §4.1.46: heeded only while the host that has the port allows sharing. */
  requestSharing(): void {
    if (this.state === "sharingAllowed") this.#sharingRequested = true;
  }

  /** True once for each sharing request. */
  takeSharingRequest(): boolean {
    const requested = this.#sharingRequested;
    this.#sharingRequested = false;
    return requested;
  }

  /** §3.2.4: a Netfinder request that repeats the last id is ignored. */
  isFresh(sequenceId: number): boolean {
    const fresh = sequenceId !== this.#lastSequenceId;
    this.#lastSequenceId = sequenceId;
    return fresh;
  }

  reset(): void {
    this.#bind(undefined);
    this.#lastSequenceId = undefined;
  }

  #bind(peer: string | undefined): void {
    this.#peer = peer;
    this.#mode = "noSharing";
    this.#sharingRequested = false;
  }
}
