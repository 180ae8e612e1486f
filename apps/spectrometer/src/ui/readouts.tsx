import { deadTimeFraction } from "@dppkit/spectrum";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { silenceMs } from "../model/connection";
import type { State } from "../model/state";
import { number } from "./text";

/** The status is asked for each second, and may wait behind a spectrum on a slow line. */
const STALE_MS = 3500;
const HEARD_MS = 1500;

export function Readouts({ link, obstacle, reading }: State): JSX.Element {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 500);
    return () => clearInterval(timer);
  }, []);
  const ageMs = reading ? performance.now() - reading.at : 0;
  const isStale = reading !== undefined && (link !== "connected" || ageMs > STALE_MS);
  const isSlow = link === "connected" && silenceMs() < HEARD_MS;
  const { status, recent } = isStale ? {} : (reading ?? {});
  const rate = (counts: number | undefined): number | undefined =>
    recent && counts !== undefined ? counts / recent.accumulationTimeS : undefined;
  const dead = recent && deadTimeFraction(recent);
  const tiles: [string, string, string][] = [
    ["Input rate", number(rate(recent?.fastCount)), "/s"],
    ["Output rate", number(rate(recent?.slowCount)), "/s"],
    ["Dead time", number(dead && 100 * dead, 1), "%"],
    ["Bias", number(status?.highVoltageV), "V"],
    ["Detector", number(status?.detectorTemperatureK, 1), "K"],
    ["Board", number(status?.boardTemperatureC), "°C"],
  ];
  return (
    <section aria-label="Readings" class={isStale && !isSlow ? "readings stale" : "readings"}>
      <dl>
        {tiles.map(([name, value, unit]) => (
          <div>
            <dt>{name}</dt>
            <dd>
              {value} <small>{unit}</small>
            </dd>
          </div>
        ))}
      </dl>
      {isStale && (
        <p>
          <span role="alert">
            {isSlow
              ? "The line is busy with a long reply. Fewer channels or a higher baud rate would make it quicker."
              : `No answer from the device, which may still be counting. ${obstacle ?? "Check its power and cable."}`}
          </span>{" "}
          The last reading is {number(ageMs / 1000)} s old.
        </p>
      )}
    </section>
  );
}
