import { type Calibration, calibrationResiduals } from "@dppkit/spectrum";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import {
  calibrateFrom,
  calibrateFromPoints,
  loadCalibration,
  saveCalibration,
  setCalibration,
} from "../../model/calibration";
import { shownOf } from "../../model/shown";
import { type State, update } from "../../model/state";
import { Action, FileButton, Form, Table } from "../parts";
import { number } from "../text";

function InForce({ calibration }: { calibration: Calibration }): JSX.Element {
  const terms = calibration.coefficientsKev.map(
    (term, power) => `${Number(term.toPrecision(5))}${["", " ch", " ch²", " ch³"][power]}`,
  );
  const rows = calibrationResiduals(calibration).map(({ channel, energyKev, residualKev }) => [
    number(channel, 1),
    number(energyKev, 3),
    number(residualKev, 3),
  ]);
  return (
    <>
      <p>
        <b>E = {terms.join(" + ").replaceAll("+ -", "− ")} keV</b>
      </p>
      {rows.length > 0 && (
        <Table caption="Points of the calibration" heads={["Channel", "keV", "Residual"]} rows={rows} />
      )}
    </>
  );
}

function ByHand({ points }: { points: NonNullable<State["points"]> }): JSX.Element {
  const [isCurved, setCurved] = useState(false);
  const rows = points.map((point, index) => [
    `${index + 1}: ${number(point.channel, 1)}`,
    <input
      aria-label={`Energy of peak ${index + 1} in keV`}
      inputMode="decimal"
      size={8}
      value={point.energy}
      onInput={({ currentTarget }) =>
        update({ points: points.with(index, { ...point, energy: currentTarget.value }) })
      }
    />,
    <Action
      kind="quiet"
      label={`Remove peak ${index + 1}`}
      run={() => update({ points: points.toSpliced(index, 1) })}
    >
      ×
    </Action>,
  ]);
  return (
    <Form run={() => calibrateFromPoints(isCurved && points.length > 2 ? 2 : 1)}>
      <p>Click two or more peaks on the plot, and type their energies.</p>
      {rows.length > 0 && <Table caption="Clicked peaks" heads={["Channel", "keV", ""]} rows={rows} />}
      <label class="check">
        <input
          type="checkbox"
          disabled={points.length < 3}
          onChange={({ currentTarget }) => setCurved(currentTarget.checked)}
        />
        A parabola, as a scintillator needs
      </label>
      <div class="row">
        <button type="submit" class="primary" disabled={points.length === 0}>
          Use these peaks
        </button>
        <Action run={() => update({ points: undefined })}>Cancel</Action>
      </div>
    </Form>
  );
}

export function Calibrate(state: State): JSX.Element {
  const [source, setSource] = useState("");
  useEffect(() => () => update({ points: undefined }), []);
  const { spectrum, file } = shownOf(state);
  const calibration = spectrum ? spectrum.calibration : state.calibration?.calibration;
  if (state.points) return <ByHand points={state.points} />;
  return (
    <>
      <Form class="row" run={() => calibrateFrom(source)}>
        <label class="grow">
          What is in this spectrum?
          <input
            placeholder="Fe, Cr, Ni or Cs-137"
            value={source}
            onInput={({ currentTarget }) => setSource(currentTarget.value)}
          />
        </label>
        <button type="submit" class="primary" disabled={!spectrum}>
          Calibrate
        </button>
      </Form>
      <div class="row">
        <Action disabled={!spectrum} run={() => update({ points: [] })}>
          Click peaks instead
        </Action>
        <FileButton onFiles={([chosen]) => loadCalibration(chosen)}>Load</FileButton>
        <Action disabled={!calibration} run={() => calibration && saveCalibration(calibration)}>
          Save
        </Action>
        <Action disabled={!calibration} run={() => setCalibration(undefined)}>
          Forget
        </Action>
      </div>
      {calibration && <InForce calibration={calibration} />}
      <p class="hint">
        {file
          ? `This applies to ${file.name} alone.`
          : "This browser remembers a detector's calibration by its serial number."}
        {state.isSimulated && !file && " The simulator measures steel: Fe, Cr, Ni."}
      </p>
    </>
  );
}
