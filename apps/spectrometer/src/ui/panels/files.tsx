import type { OutputFormat } from "@dppkit/spectrum/formats";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { session } from "../../model/connection";
import { closeFile, downloadSpectrum, openFiles, setRole } from "../../model/files";
import { roisOf } from "../../model/regions";
import { shownOf } from "../../model/shown";
import type { OpenFile, State } from "../../model/state";
import { Action, FileButton, Form, Table } from "../parts";

const FORMATS: Record<OutputFormat, string> = {
  mca: "Amptek .mca",
  n42: "ANSI N42",
  spe: "ORTEC .spe",
  msa: "EMSA .msa",
  csv: "CSV table",
  json: "dppkit JSON",
  svg: "SVG picture",
};
const ROLES: Record<OpenFile["role"], string> = {
  shown: "Show",
  overlay: "Overlay",
  background: "Subtract",
  hidden: "Hide",
};

export function Files(state: State): JSX.Element {
  const [name, setName] = useState("spectrum");
  const [description, setDescription] = useState("");
  const [format, setFormat] = useState<OutputFormat>("mca");
  const [which, setWhich] = useState("");
  const { spectrum, file } = shownOf(state);
  const save = (): void => {
    if (!spectrum) return;
    const isDevices = !file && state.link !== "none";
    const early = {
      code: "INTERRUPTED",
      message: "This was saved while the measurement was still going on.",
    };
    const warnings = [
      ...(spectrum.warnings ?? []),
      ...(isDevices && state.run.phase === "counting" ? [early] : []),
    ];
    const rois = roisOf(state).filter(({ high }) => high < spectrum.counts.length);
    const whole = { ...spectrum, warnings, rois, description: description || spectrum.description };
    downloadSpectrum(name.trim().replace(new RegExp(`\\.${format}$`, "i"), "") || "spectrum", whole, format);
    if (isDevices && format !== "svg" && !state.files.some(({ role }) => role === "background"))
      session().runner.noteSaved();
  };
  const rows = state.files.map(({ id, name, role, spectrum: { description } }) => [
    <span class="name">
      {name}
      <small>{description?.slice(0, 200)}</small>
    </span>,
    <select
      aria-label={`Use of ${name}`}
      value={role}
      onChange={({ currentTarget }) => setRole(id, currentTarget.value as OpenFile["role"])}
    >
      {Object.entries(ROLES).map(([value, text]) => (
        <option value={value}>{text}</option>
      ))}
    </select>,
    <Action kind="quiet" label={`Close ${name}`} run={() => closeFile(id)}>
      ×
    </Action>,
  ]);
  return (
    <>
      <Form run={save}>
        <label>
          Description
          <input value={description} onInput={({ currentTarget }) => setDescription(currentTarget.value)} />
        </label>
        <div class="row">
          <label class="grow">
            File name
            <input value={name} onInput={({ currentTarget }) => setName(currentTarget.value)} />
          </label>
          <select
            aria-label="Format"
            value={format}
            onChange={({ currentTarget }) => setFormat(currentTarget.value as OutputFormat)}
          >
            {Object.entries(FORMATS).map(([value, text]) => (
              <option value={value}>{text}</option>
            ))}
          </select>
          <button type="submit" class="primary" disabled={!spectrum}>
            Download
          </button>
        </div>
      </Form>
      <hr />
      <div class="row">
        <FileButton multiple onFiles={(files) => openFiles(files, which ? Number(which) : undefined)}>
          Open spectra
        </FileButton>
        <span class="hint">or drop them anywhere</span>
      </div>
      <label class="check">
        Spectrum number, in a file of several
        <input
          type="number"
          min={1}
          max={9999}
          value={which}
          onInput={({ currentTarget }) => setWhich(currentTarget.value)}
        />
      </label>
      {rows.length > 0 && <Table caption="Open files" heads={["File", "Use", ""]} rows={rows} />}
      {rows.length > 0 && (
        <p class="hint">Overlays and what is subtracted are scaled to the same live time.</p>
      )}
    </>
  );
}
