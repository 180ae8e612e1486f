import type { ScopeTrace } from "@dppkit/detector";
import { whyUnsupported } from "@dppkit/protocol";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { setInputOffset, setThresholds, watchScope } from "../../model/settings";
import type { State } from "../../model/state";
import { Action } from "../parts";
import { number } from "../text";

const GRID =
  "M0 64H2048M0 128H2048M0 192H2048M256 0V256M512 0V256M768 0V256M1024 0V256M1280 0V256M1536 0V256M1792 0V256";

function Screen({ trace }: { trace?: ScopeTrace }): JSX.Element {
  return (
    <svg
      class="scope"
      role="img"
      aria-label="Oscilloscope trace"
      viewBox="0 0 2048 256"
      preserveAspectRatio="none"
    >
      <path class="grid" d={GRID} />
      {trace?.triggerSample !== undefined && <path class="trigger" d={`M${trace.triggerSample} 0V256`} />}
      {trace && (
        <polyline points={Array.from(trace.samples, (sample, at) => `${at},${255 - sample}`).join(" ")} />
      )}
    </svg>
  );
}

export function Scope({ link, device, trace, config, busy, run }: State): JSX.Element {
  const [problem, setProblem] = useState<string>();
  const lack = device && whyUnsupported("armScope", device);
  const watches = link === "connected" && !lack;
  useEffect(() => {
    const stop = new AbortController();
    if (watches) void watchScope(stop.signal, setProblem);
    return () => stop.abort();
  }, [watches]);
  if (!device || !watches) return <p>{lack ?? "Connect a detector to see its pulses."}</p>;
  const isBusy = Boolean(busy) || run.phase === "counting" || run.phase === "unknown";
  const division = trace?.sampleIntervalNs && `${number(0.256 * trace.sampleIntervalNs, 1)} µs a division. `;
  const signal = config?.dacOutput && `The signal is "${config.dacOutput}", as DACO sets under Settings.`;
  return (
    <>
      <Screen trace={trace} />
      <p class="hint">
        {trace ? `${division ?? ""}${signal ?? ""}` : (problem ?? "Waiting for a trigger…")}
        {trace?.overflow && " It has left the range and wrapped round."}
      </p>
      <p>
        Slow threshold <b>{number(config?.slowThresholdPercent, 2)}%</b>
        {config?.fastThreshold !== undefined && (
          <>
            , fast threshold <b>{number(config.fastThreshold, 2)}</b>
          </>
        )}
      </p>
      <div class="row">
        <Action disabled={isBusy} run={setThresholds}>
          Set the thresholds
        </Action>
        {!whyUnsupported("autosetInputOffset", device) && (
          <Action disabled={isBusy} run={setInputOffset}>
            Find the input offset
          </Action>
        )}
      </div>
    </>
  );
}
