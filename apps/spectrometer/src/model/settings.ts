import {
  type ConfigDifference,
  type ConfigFile,
  checkConfig,
  describeCommands,
  diffConfig,
  formatProblem,
  parseConfig,
  writeConfigText,
} from "@dppkit/config-dsl";
import { sleep } from "@dppkit/core";
import { type DetectorStatus, whyUnsupported } from "@dppkit/protocol";
import { readSettings, session } from "./connection";
import { bytesOf, download } from "./files";
import { ask, messageOf, tell } from "./notices";
import { mayDiscard } from "./runs";
import { state, update } from "./state";

const RAMP_V_PER_S = 25;
const MOST_LISTED = 12;
const SCOPE_PAUSE_MS = 200;

function inWords(value: unknown, unit?: string): string {
  if (typeof value === "boolean") return value ? "on" : "off";
  return typeof value === "number" && unit ? `${value} ${unit}` : String(value ?? "unknown");
}

const describe = ({ setting, actual, wanted, unit }: ConfigDifference): string =>
  `${setting}: ${inWords(actual, unit)} → ${inWords(wanted, unit)}`;

/** Whatever comes of the work, the form then shows what is in force. */
async function whileBusy<T>(busy: string, work: () => Promise<T>): Promise<T> {
  update({ busy });
  try {
    return await work();
  } finally {
    await readSettings().catch(() => update({ config: undefined }));
    update({ busy: undefined });
  }
}

export const hasBias = (device: DetectorStatus): boolean =>
  describeCommands(device).some(({ name }) => name === "highVoltageV");

/** Applies settings. A file, a change of the bias and a write to flash are confirmed first. It tells whether it did. */
export async function applySettings(input: ConfigFile, { save = false } = {}): Promise<boolean> {
  const { detector } = session();
  const { identity } = detector;
  // Or a quick Start would get in first.
  update({ busy: "Checking the settings" });
  const current = await detector.readConfig().finally(() => update({ busy: undefined }));
  const errors = checkConfig(input, identity, { current }).filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors.map(formatProblem).join("\n"));
  const changes = diffConfig(input, current, identity).filter(({ kind }) => kind === "different");
  const { reset, highVoltageV = reset ? "off" : current.highVoltageV } = input.config;
  const movesBias =
    hasBias(identity) &&
    (highVoltageV !== current.highVoltageV || changes.some(({ setting }) => setting === "highVoltageV"));
  const rampVPerS =
    (movesBias || reset) && !whyUnsupported("configureVolatile", identity) ? RAMP_V_PER_S : undefined;
  const pace = rampVPerS ? `at ${rampVPerS} V/s` : "at once, since this firmware cannot ramp it";
  const others = changes.filter(({ setting }) => setting !== "highVoltageV").map(describe);
  const lines = [
    ...(movesBias
      ? [
          `The bias goes from ${inWords(current.highVoltageV, "V")} to ${inWords(highVoltageV, "V")}, ${pace}. A wrong voltage can destroy a detector: check its data sheet.`,
        ]
      : []),
    ...(reset ? ["Settings that the file leaves out go back to their defaults."] : []),
    ...(save ? ["The settings are stored in the device, for its next power-up."] : []),
    ...others.slice(0, MOST_LISTED),
    ...(others.length > MOST_LISTED ? [`And ${others.length - MOST_LISTED} more.`] : []),
  ];
  const title = movesBias ? "Change the bias?" : `Apply ${input.file ?? "the settings"}?`;
  if ((movesBias || save || input.file) && !(await ask({ title, lines, yes: "Apply" }))) return false;
  const result = await whileBusy(movesBias ? "Moving the bias" : "Applying settings", () =>
    detector.configure(input, { save, rampVPerS }),
  );
  const rounded = result.differences.map(
    ({ setting, actual, unit }) => ` ${setting} is ${inWords(actual, unit)}.`,
  );
  tell("warning", ...result.warnings.map(formatProblem));
  tell(
    "info",
    `${result.saved ? "Applied, and stored in the device." : "Applied."}${rounded.slice(0, 4).join("")}`,
  );
  return true;
}

/** Many files end in `MCAE=ON`, which would have the device count on behind the page's back. */
export async function loadSettings(file: File): Promise<void> {
  const parsed = parseConfig(await bytesOf(file), { file: file.name });
  const { startAcquisition: _, ...config } = parsed.config;
  await applySettings({ ...parsed, config });
}

export async function saveSettings(): Promise<void> {
  const { detector } = session();
  const { model, serialNumber } = detector.identity;
  download(
    `${model}-${serialNumber ?? "settings"}.txt`,
    writeConfigText({ reset: true, ...(await detector.readConfig()) }),
  );
}

export async function turnBiasOff(): Promise<void> {
  await session().detector.biasOff();
  tell("info", "The device has confirmed that its bias is set to off.");
  await readSettings();
}

export async function setThresholds(): Promise<void> {
  const { detector, runner } = session();
  const lines = [
    "Take every source away first, since the search needs the noise alone. It clears the spectrum.",
  ];
  if (!(await ask({ title: "Set the thresholds?", lines, yes: "Set them" })) || !(await mayDiscard("Clear")))
    return;
  await whileBusy("Setting the thresholds", async () => {
    // The slow one goes first, because it notices a source.
    const slow = await detector.autosetSlowThreshold().finally(() => runner.clear());
    const hasFast = !whyUnsupported("autosetFastThreshold", detector.identity);
    const fast = hasFast ? `, and the fast one ${await detector.autosetFastThreshold()}` : "";
    tell("info", `The slow threshold is ${slow}% of full scale${fast}.`);
  });
}

export async function setInputOffset(): Promise<void> {
  const offsetMv = await whileBusy("Finding the input offset", () => session().detector.autosetInputOffset());
  tell("info", offsetMv === undefined ? "The input offset is set." : `The input offset is ${offsetMv} mV.`);
}

/** Captures one trace after another. An old one is not left on show, and `onProblem` hears why there is none. */
export async function watchScope(
  signal: AbortSignal,
  onProblem: (text: string | undefined) => void,
): Promise<void> {
  const { detector, closing } = session();
  while (!signal.aborted && !closing.signal.aborted) {
    const trace = await detector.scope({ signal, timeoutS: 2 }).catch((error: unknown) => {
      if (!signal.aborted) onProblem(messageOf(error));
      return undefined;
    });
    if (trace) onProblem(undefined);
    if (trace || state.trace) update({ trace });
    await sleep(detector.link.clock, SCOPE_PAUSE_MS, signal).catch(() => undefined);
  }
  update({ trace: undefined });
}
