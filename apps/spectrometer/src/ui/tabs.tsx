import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { State } from "../model/state";
import { Calibrate } from "./panels/calibrate";
import { Files } from "./panels/files";
import { Peaks } from "./panels/peaks";
import { Regions } from "./panels/regions";
import { Scope } from "./panels/scope";
import { Settings } from "./panels/settings";

const PANELS = { Peaks, ROIs: Regions, Calibrate, Settings, Scope, Files };
type Name = keyof typeof PANELS;
const NAMES = Object.keys(PANELS) as Name[];
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs(state: State): JSX.Element {
  const [chosen, choose] = useState<Name>("Peaks");
  const Panel = PANELS[chosen];
  const step = ({ key }: KeyboardEvent): void => {
    const next = STEPS[key] && NAMES.at((NAMES.indexOf(chosen) + STEPS[key]) % NAMES.length);
    if (!next) return;
    choose(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <section class="side" aria-label="Tools">
      <div role="tablist" onKeyDown={step}>
        {NAMES.map((name) => (
          <button
            type="button"
            role="tab"
            id={`tab-${name}`}
            aria-selected={name === chosen}
            aria-controls="panel"
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => choose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div role="tabpanel" id="panel" aria-labelledby={`tab-${chosen}`}>
        <Panel {...state} />
      </div>
    </section>
  );
}
