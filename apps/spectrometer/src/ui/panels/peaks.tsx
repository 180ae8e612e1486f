import type { Fit, Identification } from "@dppkit/identify";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { markLines } from "../../model/analysis";
import { shownOf } from "../../model/shown";
import { type State, update } from "../../model/state";
import { Form, Table } from "../parts";
import { measured, number } from "../text";

function Found({ found, unexplained, warnings }: Identification): JSX.Element {
  const rows = found.map(({ name, confidence, rivals, origin, peaksKev }) => [
    <b>{name}</b>,
    [confidence, rivals.length > 0 && `or ${rivals.join(", ")}`, origin].filter(Boolean).join(", "),
    peaksKev
      .slice(0, 3)
      .map((energy) => number(energy, energy < 100 ? 2 : 0))
      .join("  "),
  ]);
  return (
    <>
      {rows.length > 0 ? (
        <Table caption="Found" heads={["Found", "How sure", "keV"]} rows={rows} />
      ) : (
        <p>No lines stand out yet.</p>
      )}
      {unexplained.length > 0 && (
        <p>Unexplained peaks: {unexplained.map(({ energyKev }) => number(energyKev, 2)).join(", ")} keV.</p>
      )}
      {warnings.map(({ message }) => (
        <p class="notice warning">{message}</p>
      ))}
    </>
  );
}

function Fitted({ groups, reducedChiSquare, resolution, warnings }: Fit): JSX.Element {
  const rows = groups.map((group) => [
    <b>{group.family === "gamma" ? group.name : `${group.name} ${group.family}`}</b>,
    measured(group.netCounts, group.netUncertainty),
    measured(group.netRateCps, group.netRateUncertaintyCps),
  ]);
  return (
    <>
      <Table caption="Fit" heads={["Lines", "Net counts", "Counts/s"]} rows={rows} />
      <p class="hint">
        Reduced χ² {number(reducedChiSquare, 2)}. FWHM {number(resolution.fwhmKev, 3)} keV at{" "}
        {number(resolution.energyKev, 1)} keV. These are counts, not concentrations.
      </p>
      {warnings.map(({ message }) => (
        <p class="notice warning">{message}</p>
      ))}
    </>
  );
}

export function Peaks(state: State): JSX.Element {
  const [name, setName] = useState("");
  const { spectrum } = shownOf(state);
  const { identification, fit, problem } = state.analysis;
  if (!spectrum?.calibration)
    return (
      <p>
        Peaks are named here once{" "}
        {spectrum
          ? "the spectrum has an energy axis. Make one under Calibrate"
          : "there is a calibrated spectrum"}
        .
      </p>
    );
  return (
    <>
      {identification && <Found {...identification} />}
      {problem ? <p>{problem}</p> : !identification && <p>Looking…</p>}
      <label class="check">
        <input
          type="checkbox"
          checked={state.showsFit}
          onChange={({ currentTarget }) => update({ showsFit: currentTarget.checked })}
        />
        Fit the spectrum
      </label>
      {fit && <Fitted {...fit} />}
      <Form class="row" run={() => markLines(name)}>
        <label class="grow">
          Mark the lines of
          <input
            placeholder="Pb or Cs-137"
            value={name}
            onInput={({ currentTarget }) => setName(currentTarget.value)}
          />
        </label>
        <button type="submit">Mark</button>
      </Form>
    </>
  );
}
