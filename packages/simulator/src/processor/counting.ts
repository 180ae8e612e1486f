import type { DetectorConfig } from "@dppkit/config-dsl";
import type { Incident, InputLine, Tally } from "../physics/events";
import type { Mca } from "./mca";
import type { Scas } from "./scas";

const COUNTER_SOURCES = { aux1: "auxIn1", aux2: "auxIn2" } as const;

/** Hands events to the MCA, the SCAs and the general-purpose counter, as far as each is open to them. */
export class Counting implements Tally {
  readonly #mca: Mca;
  readonly #scas: Scas;
  #settings: DetectorConfig = {};
  #mcaOpen = false;
  /** What the general-purpose counter counts just now. */
  #source: DetectorConfig["counterSource"];
  #sca8: readonly [number, number] = [0, 0];
  #boundaries: readonly number[] = [];
  generalPurposeCount = 0;

  constructor(mca: Mca, scas: Scas) {
    this.#mca = mca;
    this.#scas = scas;
  }

  configure(settings: DetectorConfig): void {
    this.#settings = settings;
    this.#mca.configure(settings);
    this.#scas.configure(settings);
    this.#sca8 = this.#scas.window(8);
    this.#boundaries = [...this.#mca.boundaries, ...this.#scas.boundaries];
  }

  /** Sets the state that holds for the events to come (§5.1.23, §5.1.26). */
  open(counting: boolean, gated: boolean): void {
    const { counterSource, counterRunsWithMca, counterUsesGate } = this.#settings;
    const held = (counterRunsWithMca && !counting) || (counterUsesGate && gated);
    this.#mcaOpen = counting;
    this.#source = held ? "off" : counterSource;
  }

  get presetWindow(): readonly [number, number] {
    return this.#mca.presetWindow;
  }

  get boundaries(): readonly number[] | undefined {
    return this.#mcaOpen && !this.#mca.isMcs ? undefined : this.#boundaries;
  }

  get countsToPreset(): number {
    return this.#mcaOpen ? this.#mca.countsToPreset : Infinity;
  }

  add(channel: number, count: number): boolean {
    this.#scas.add(channel, count);
    if (this.#source === "sca8" && channel >= this.#sca8[0] && channel < this.#sca8[1]) {
      this.generalPurposeCount += count;
    }
    return this.#mcaOpen && this.#mca.add(channel, count);
  }

  addFast(count: number): void {
    if (this.#mcaOpen) this.#mca.fastCount += count;
  }

  addIncidents(incident: Incident, count: number): void {
    if (this.#source === incident) this.generalPurposeCount += count;
  }

  addEdges(line: InputLine, edge: "rising" | "falling", count: number): void {
    const counted = this.#source === COUNTER_SOURCES[line] && this.#settings.counterEdge === edge;
    if (counted) this.generalPurposeCount += count;
  }

  clear(): void {
    this.#mca.clear();
    if (this.#settings.counterClearsWithMca) this.generalPurposeCount = 0;
  }
}
