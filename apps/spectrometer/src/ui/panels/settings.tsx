import {
  type CommandDescription,
  type ConfigProblem,
  checkConfig,
  type DetectorConfig,
  describeCommands,
  parseAssignments,
} from "@dppkit/config-dsl";
import type { DetectorStatus } from "@dppkit/protocol";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { readSettings } from "../../model/connection";
import { applySettings, hasBias, loadSettings, saveSettings, turnBiasOff } from "../../model/settings";
import type { State } from "../../model/state";
import { Action, FileButton, Form } from "../parts";

/** These are actions, or belong to the bar above the plot. */
const ELSEWHERE = /^(reset|startAcquisition|preset(TimeS|RealTimeS|LiveTimeS|Counts))$/;
const COMMON = [
  "gain",
  "peakingTimeUs",
  "channels",
  "slowThresholdPercent",
  "fastThreshold",
  "highVoltageV",
  "coolerTemperatureK",
];

type Problem = Pick<ConfigProblem, "setting" | "severity" | "message">;

interface FieldProps {
  command: CommandDescription;
  value: string;
  isChanged: boolean;
  problem?: Problem;
  onChange(text: string): void;
}

function Field({ command, value, isChanged, problem, onChange }: FieldProps): JSX.Element {
  const { name, mnemonic, summary, unit, allowed, details, range, values } = command;
  const shared = {
    id: name,
    value,
    class: isChanged ? "changed" : undefined,
    "aria-describedby": `${name}-help`,
    "aria-invalid": problem?.severity === "error",
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onChange(currentTarget.value),
  };
  const choices = [...new Set([...values.map((choice) => String(choice.value)), value])];
  const words: Record<string, string> = { true: "on", false: "off" };
  return (
    <div class="field">
      <label for={name}>
        {summary}
        {unit && ` (${unit})`}
      </label>
      {range ? (
        <input {...shared} autocomplete="off" />
      ) : (
        <select {...shared}>
          {choices.map((choice) => (
            <option value={choice}>{words[choice] ?? choice}</option>
          ))}
        </select>
      )}
      <small id={`${name}-help`} class={problem?.severity ?? "help"}>
        {problem?.message ?? `${mnemonic}: ${allowed}. ${details ?? ""}`}
      </small>
    </div>
  );
}

function Editor({
  device,
  config,
  isIdle,
}: {
  device: DetectorStatus;
  config: DetectorConfig;
  isIdle: boolean;
}): JSX.Element {
  const [drafts, setDrafts] = useState<Record<string, string>>({});
  const [save, setSave] = useState(false);
  const commands = describeCommands(device).filter(
    ({ scope, name }) => scope === "detector" && !ELSEWHERE.test(name),
  );
  const inForce = (name: string): string => String(config[name as keyof DetectorConfig] ?? "");
  const changed = Object.entries(drafts).filter(([name, text]) => text.trim() !== inForce(name));
  const input = parseAssignments(changed.flatMap(([name, text]) => (text.trim() ? `${name}=${text}` : [])));
  const blanks = changed
    .filter(([, text]) => !text.trim())
    .map(([setting]): Problem => ({ setting, severity: "error", message: "Give a value, or press Undo." }));
  const problems =
    changed.length > 0
      ? [
          ...blanks,
          ...checkConfig(input, device, { current: config }).filter(({ severity }) => severity !== "note"),
        ]
      : [];
  const field = (command: CommandDescription): JSX.Element => (
    <Field
      command={command}
      value={drafts[command.name] ?? inForce(command.name)}
      isChanged={changed.some(([name]) => name === command.name)}
      problem={problems.find(({ setting }) => setting === command.name)}
      onChange={(text) => setDrafts({ ...drafts, [command.name]: text })}
    />
  );
  const rare = commands.filter(({ name }) => !COMMON.includes(name));
  const apply = async (): Promise<void> => {
    if (await applySettings(input, { save })) setDrafts({});
  };
  return (
    <Form run={apply}>
      {COMMON.flatMap((name) => commands.filter((command) => command.name === name)).map(field)}
      {[...new Set(rare.map(({ group }) => group))].map((group) => (
        <details>
          <summary>{group}</summary>
          {rare.filter((command) => command.group === group).map(field)}
        </details>
      ))}
      <div class="sticky">
        {problems
          .filter(({ setting }) => !COMMON.includes(setting ?? ""))
          .map(({ message, severity }) => (
            <small class={severity}>{message}</small>
          ))}
        <div class="row">
          <button
            type="submit"
            class="primary"
            disabled={
              !isIdle ||
              (changed.length === 0 && !save) ||
              problems.some(({ severity }) => severity === "error")
            }
          >
            Apply
          </button>
          <Action disabled={changed.length === 0} run={() => setDrafts({})}>
            Undo
          </Action>
          <label class="check">
            <input
              type="checkbox"
              checked={save}
              onChange={({ currentTarget }) => setSave(currentTarget.checked)}
            />
            Keep after power-off
          </label>
        </div>
        {!isIdle && <small>Settings can be changed once the run is paused or finished.</small>}
      </div>
    </Form>
  );
}

export function Settings({ link, device, config, busy, run }: State): JSX.Element {
  const isIdle = link === "connected" && !busy && run.phase !== "counting" && run.phase !== "unknown";
  const editor = useMemo(
    () => device && config && <Editor {...{ device, config, isIdle }} />,
    [device, config, isIdle],
  );
  if (!device || link === "none" || link === "connecting")
    return <p>Connect a detector to see its settings.</p>;
  return (
    <>
      <div class="row">
        <FileButton disabled={!isIdle} onFiles={([file]) => loadSettings(file)}>
          Load
        </FileButton>
        <Action run={saveSettings}>Save</Action>
        <Action run={readSettings}>Read again</Action>
        {hasBias(device) && (
          <Action kind="danger" run={turnBiasOff}>
            Bias off
          </Action>
        )}
      </div>
      {editor ?? <p>The settings have not been read.</p>}
    </>
  );
}
