import { type CommandDescription, describeCommands } from "@dppkit/config-dsl";
import { isRecord, numberIn } from "../src/declarations/fields";
import { translate } from "./node-red";

const COMMANDS = describeCommands().filter(({ scope }) => scope === "detector");

interface Row {
  name?: string;
  value?: unknown;
}

const commandNamed = (name: unknown): CommandDescription | undefined =>
  COMMANDS.find((command) => command.name === name);

function chooser(chosen = ""): JQuery {
  const groups = [...new Set(COMMANDS.map(({ group }) => group))].map((label) =>
    $("<optgroup>")
      .attr({ label })
      .append(
        COMMANDS.filter(({ group }) => group === label).map(({ name, mnemonic }) =>
          $("<option>").val(name).text(`${name} (${mnemonic})`),
        ),
      ),
  );
  // A name that this release does not know stays in the list, where the check can point at it.
  const first = commandNamed(chosen) ? "" : chosen;
  return $('<select class="dppkit-command">')
    .attr("aria-label", translate("editor.setting"))
    .append(
      $("<option>")
        .val(first)
        .text(first || translate("editor.chooseSetting")),
      groups,
    )
    .val(chosen);
}

/** A menu where there are only a few values, and a box where there is a range. */
function valueInput(command: CommandDescription | undefined, value: unknown): JQuery {
  const shown = String(value ?? command?.default ?? "");
  const options = new Set(command?.values.map((option) => String(option.value)));
  const input =
    options.size > 0 && !command?.range
      ? $("<select>").append([...options.add(shown)].map((option) => $("<option>").val(option).text(option)))
      : $('<input type="text">').attr("placeholder", command?.unit ?? "");
  return input.addClass("dppkit-value").attr("aria-label", translate("editor.value")).val(shown);
}

function settingOf(row: JQuery): [string, unknown] {
  const name = String(row.find(".dppkit-command").val());
  const typed = String(row.find(".dppkit-value").val()).trim();
  const word = commandNamed(name)?.values.find(
    ({ value }) => String(value).toLowerCase() === typed.toLowerCase(),
  );
  return [name, word?.value ?? numberIn(typed) ?? typed];
}

/** Makes the list of a detector's settings from the declarations of its commands. The result reads it. */
export function commandList(host: JQuery, saved: unknown, changed: () => void): () => unknown {
  const entries = (): [string, unknown][] =>
    host
      .editableList("items")
      .toArray()
      .map((row) => settingOf($(row)))
      .filter(([name]) => name !== "");

  function addItem(row: JQuery, _index: number, { name, value }: Row): void {
    const select = chooser(name);
    const cells = $('<div class="dppkit-cells">').append(select);
    const about = $('<div class="dppkit-about">');
    function showCommand(held?: unknown): void {
      const command = commandNamed(select.val());
      cells.find(".dppkit-value").remove();
      cells.append(valueInput(command, held));
      about.text(command ? `${command.summary}${command.range ? `: ${command.allowed}` : ""}.` : "");
    }
    select.on("change", () => showCommand());
    // One setting can have only one value, so those in other rows cannot be chosen.
    select.on("focus", () => {
      const taken = new Set(entries().map(([used]) => used));
      for (const option of select.find("option"))
        option.disabled = !option.selected && taken.has(option.value);
    });
    showCommand(value);
    row.append(cells, about);
    changed();
  }

  host.editableList({
    height: "auto",
    removable: true,
    addButton: translate("editor.add"),
    addItem,
    removeItem: changed,
  });
  const { scas, ...settings } = isRecord(saved) ? saved : {};
  host.editableList(
    "addItems",
    Object.entries(settings).map(([name, value]) => ({ name, value })),
  );
  return () => ({ ...Object.fromEntries(entries()), ...(scas !== undefined && { scas }) });
}
