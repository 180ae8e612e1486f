import type { Presets } from "@dppkit/detector";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { session } from "../model/connection";
import { clearRun, startRun } from "../model/runs";
import type { State } from "../model/state";
import { Action, Form } from "./parts";
import { number } from "./text";

const PRESETS = {
  timeS: "Time (s)",
  realTimeS: "Real time (s)",
  liveTimeS: "Live time (s)",
  counts: "Counts",
  none: "No limit",
};
type Kind = keyof typeof PRESETS;
const PHASES = {
  unknown: "Reading the device…",
  empty: "Ready",
  counting: "Counting",
  paused: "Paused",
  finished: "Finished",
  lost: "Interrupted",
};

function presetsFrom(kind: Kind, text: string): Presets {
  if (kind === "none") return {};
  if (/^\s*(\d+\.?\d*|\.\d+)(e\d+)?\s*$/i.test(text) && Number(text) > 0) return { [kind]: Number(text) };
  throw new Error(
    `"${text}" will not do as a limit. Give a number above 0, with a decimal point and no comma.`,
  );
}

export function RunBar({ link, device, busy, run }: State): JSX.Element {
  const [kind, setKind] = useState<Kind>("timeS");
  const [text, setText] = useState("60");
  const { phase, presets, spectrum, fraction } = run;
  // A run that the page has joined brings its own limit.
  useEffect(() => {
    const [name, value] = Object.entries(presets).find(([, goal]) => goal) ?? [];
    if (name) setText(String(value));
    if (name || phase === "counting") setKind((name as Kind | undefined) ?? "none");
  }, [presets]);
  const isOpen = link === "connected" || link === "reconnecting";
  const isCounting = isOpen && phase === "counting";
  const isIdle = link === "connected" && !busy && !isCounting && phase !== "unknown";
  const canResume = phase === "paused" || phase === "lost";
  const kinds = (Object.keys(PRESETS) as Kind[]).filter(
    (name) => name !== "liveTimeS" || device?.model === "mca8000d",
  );
  let total = 0;
  for (const counts of spectrum?.counts ?? []) total += counts;
  return (
    <Form class="run" run={() => isIdle && startRun(presetsFrom(kind, text))}>
      <div class="row">
        <button type="submit" class="primary" disabled={!isIdle}>
          Start
        </button>
        <Action
          disabled={isCounting ? link !== "connected" : !(isIdle && canResume)}
          run={() => (isCounting ? session().runner.pause() : session().runner.resume())}
        >
          {canResume ? "Resume" : "Pause"}
        </Action>
        <Action disabled={link !== "connected" || Boolean(busy)} run={clearRun}>
          Clear
        </Action>
        <span class="joined">
          <select
            aria-label="Stop at"
            value={kind}
            disabled={isCounting}
            onChange={({ currentTarget }) => setKind(currentTarget.value as Kind)}
          >
            {kinds.map((name) => (
              <option value={name}>{PRESETS[name]}</option>
            ))}
          </select>
          <input
            aria-label="Limit"
            inputMode="decimal"
            size={6}
            value={text}
            disabled={isCounting || kind === "none"}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
        </span>
      </div>
      <div class="progress">
        <p>
          <b role="status">
            {busy
              ? `${busy}…`
              : link === "connected"
                ? PHASES[phase]
                : spectrum
                  ? "As last read"
                  : "No detector"}
          </b>
          {spectrum &&
            ` ${number(spectrum.realTimeS, 1)} s · live ${number(spectrum.liveTimeS, 1)} s · ${number(total)} counts`}
        </p>
        <progress aria-label="Progress of the run" value={phase === "finished" ? 1 : (fraction ?? 0)} />
      </div>
    </Form>
  );
}
