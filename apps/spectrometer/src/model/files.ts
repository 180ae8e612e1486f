import { MAX_FILE_BYTES, type Spectrum } from "@dppkit/spectrum";
import { type OutputFormat, readSpectrum, writeSpectrum, writeWarnings } from "@dppkit/spectrum/formats";
import { messageOf, tell } from "./notices";
import { type OpenFile, state, update } from "./state";

const MOST_FILES = 50;
let lastId = 0;

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size <= MAX_FILE_BYTES) return new Uint8Array(await file.arrayBuffer());
  throw new Error(
    `It is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB. Check that it is the right file.`,
  );
}

/** Only one file at a time is shown, and only one is subtracted. */
export function setRole(id: number, role: OpenFile["role"]): void {
  const isSole = role === "shown" || role === "background";
  const recast = (file: OpenFile): OpenFile =>
    file.id === id ? { ...file, role } : isSole && file.role === role ? { ...file, role: "hidden" } : file;
  update({ files: state.files.map(recast) });
}

export function addFile(name: string, spectrum: Spectrum, role: OpenFile["role"]): void {
  if (state.files.length >= MOST_FILES)
    throw new Error(`${MOST_FILES} files are open already. Close some under Files.`);
  update({ files: [...state.files, { id: ++lastId, name, spectrum, role }] });
}

export function closeFile(id: number): void {
  update({ files: state.files.filter((file) => file.id !== id) });
}

/** Gives the plot to the device. */
export function showDevice(): void {
  const file = state.files.find(({ role }) => role === "shown");
  if (file) setRole(file.id, "overlay");
}

/** The first is shown if nothing else is, and the rest lie over it. One that cannot be read stops no other. */
export async function openFiles(files: Iterable<File>, spectrumNumber?: number): Promise<void> {
  const [warnings, errors]: [string[], string[]] = [[], []];
  for (const file of [...files]) {
    try {
      const spectrum = readSpectrum(await bytesOf(file), { fileName: file.name, spectrumNumber });
      const isFirst = !state.run.spectrum && !state.files.some(({ role }) => role === "shown");
      const name = spectrumNumber ? `${file.name} (${spectrumNumber})` : file.name;
      addFile(name, spectrum, isFirst ? "shown" : "overlay");
      warnings.push(...(spectrum.warnings ?? []).map(({ message }) => `${name}: ${message}`));
    } catch (error) {
      errors.push(`${file.name}: ${messageOf(error)}`);
    }
  }
  tell("warning", ...warnings);
  tell("error", ...errors);
}

/** A page cannot tell whether the browser went on to save it. */
export function download(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function downloadSpectrum(name: string, spectrum: Spectrum, format: OutputFormat): void {
  const { identification, fit } = state.analysis;
  const labels = identification?.peaks.flatMap(({ channel, label }) =>
    label ? [{ channel, text: label }] : [],
  );
  download(`${name}.${format}`, writeSpectrum(spectrum, format, { labels, fit }));
  tell("warning", ...writeWarnings(spectrum, format).map(({ message }) => message));
}
