// `pnpm bench [NAME…]`. It runs without the workspace's paths to the source, so it measures what is shipped.
import { cpus } from "node:os";
import { archive } from "./archive";
import { collecting } from "./collecting";
import { dashboard } from "./dashboard";
import { deadTime } from "./dead-time";
import { eventDecoding, spectrumDecoding } from "./decoding";
import { exporting } from "./export";
import { fitting } from "./fitting";
import { fleet } from "./fleet";
import { spectrometerPage } from "./page";
import { roundTrip } from "./round-trip";
import { startUp } from "./start-up";
import { streaming } from "./streaming";

const BENCHMARKS = new Map(
  Object.entries({
    gaps: deadTime,
    spectrum: spectrumDecoding,
    udp: roundTrip,
    events: eventDecoding,
    stream: streaming,
    export: exporting,
    start: startUp,
    fleet,
    archive,
    collect: collecting,
    dashboard,
    page: spectrometerPage,
    fit: fitting,
  }),
);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...BENCHMARKS.keys()];
if (names.every((name) => BENCHMARKS.has(name))) {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
  for (const name of names) {
    console.log(name);
    await BENCHMARKS.get(name)?.();
  }
} else {
  console.error(`The benchmarks are ${[...BENCHMARKS.keys()].join(", ")}.`);
  process.exitCode = 2;
}
