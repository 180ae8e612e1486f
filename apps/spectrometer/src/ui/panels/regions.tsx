import { measureRoi, parseSpan, spanChannels } from "@dppkit/spectrum";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { roisOf, setRois } from "../../model/regions";
import { shownOf } from "../../model/shown";
import type { State } from "../../model/state";
import { Action, Form, Table } from "../parts";
import { measured, number } from "../text";

export function Regions(state: State): JSX.Element {
  const [text, setText] = useState("");
  const { spectrum } = shownOf(state);
  const rois = roisOf(state);
  if (!spectrum) return <p>Regions of interest are measured here once there is a spectrum.</p>;
  const rows = rois.map((roi) => {
    const found = roi.high < spectrum.counts.length ? measureRoi(spectrum, roi) : undefined;
    const inKev = found?.lowKev !== undefined;
    const name = inKev
      ? `${number(found?.lowKev, 2)}–${number(found?.highKev, 2)} keV`
      : `${roi.low}–${roi.high}`;
    return [
      <>
        {name}
        <small>
          {found
            ? `at ${number(found.centroidKev ?? found.centroidChannel, inKev ? 3 : 1)}, FWHM ${number(found.fwhmKev ?? found.fwhmChannels, inKev ? 3 : 1)}`
            : "outside the spectrum"}
        </small>
      </>,
      <>
        {measured(found?.netCounts, found?.netUncertainty)}
        <small>gross {number(found?.grossCounts)}</small>
      </>,
      measured(found?.netRateCps, found?.netRateUncertaintyCps),
      <Action
        kind="quiet"
        label={`Remove ${name}`}
        run={() => setRois(rois.filter((other) => other !== roi))}
      >
        ×
      </Action>,
    ];
  });
  const add = (): void => {
    setRois([...rois, spanChannels(parseSpan(text), spectrum)]);
    setText("");
  };
  return (
    <>
      {rows.length > 0 && (
        <Table caption="Regions" heads={["Region", "Net counts", "Counts/s", ""]} rows={rows} />
      )}
      <p class="hint">Press ROI above the plot and drag, or drag with Shift. Drag an edge to move it.</p>
      <Form class="row" run={add}>
        <label class="grow">
          Or type one
          <input
            placeholder="315-343 or 6.2-6.6keV"
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
        </label>
        <button type="submit">Add</button>
      </Form>
    </>
  );
}
