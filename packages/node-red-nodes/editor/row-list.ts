import { type Field, type Fields, isRecord, numberIn } from "../src/declarations/fields";
import { translate } from "./node-red";

function cellFor(name: string, { control, initial }: Field, value: unknown, label: string): JQuery {
  const cell =
    control.kind === "choice"
      ? $("<select>").append(control.options.map((option) => $("<option>").val(option).text(option)))
      : $('<input type="text">');
  return cell.attr({ "data-column": name, "aria-label": label }).val(String(value ?? initial));
}

function cellValue(row: JQuery, name: string, { control }: Field): unknown {
  const typed = row.find(`[data-column=${name}]`).val();
  // What is not a number is kept as it was typed, for the user to mend.
  return control.kind === "typed" && control.literal === "num" ? (numberIn(typed) ?? typed) : typed;
}

/** Makes a table of rows that can be added and removed. The result reads them. */
export function rowList(
  host: JQuery,
  columns: Fields,
  saved: unknown,
  texts: string,
  changed: () => void,
): () => unknown {
  const entries = Object.entries(columns);
  const title = (name: string): string => translate(`${texts}.columns.${name}`);
  host.editableList({
    height: "auto",
    removable: true,
    addButton: translate("editor.add"),
    header: $('<div class="dppkit-cells dppkit-heading">').append(
      entries.map(([name]) => $("<span>").text(title(name))),
    ),
    addItem(row, _index, data: Record<string, unknown>) {
      row
        .addClass("dppkit-cells")
        .append(entries.map(([name, field]) => cellFor(name, field, data[name], title(name))));
      changed();
    },
    removeItem: changed,
  });
  host.editableList("addItems", Array.isArray(saved) ? structuredClone(saved.filter(isRecord)) : []);
  return () =>
    host
      .editableList("items")
      .toArray()
      .map((row) =>
        Object.fromEntries(entries.map(([name, field]) => [name, cellValue($(row), name, field)])),
      );
}
