import type { ConfigProblem } from "@dppkit/config-dsl";
import type { Field } from "../src/declarations/fields";
import { type Declaration, inputId } from "../src/declarations/nodes";
import { commandList } from "./command-list";
import { type EditorNode, translate } from "./node-red";
import { rowList } from "./row-list";

export type Problem = Pick<ConfigProblem, "severity" | "message">;
export type Settings = Record<string, unknown>;

const ELSEWHERE = ["msg", "flow", "global", "env", "jsonata"];

/** An open edit dialog. */
export class Form {
  readonly #declaration: Declaration;
  readonly #readers = new Map<string, () => unknown>();
  readonly #listeners: ((settings: Settings) => void)[] = [];
  readonly element: JQuery;

  constructor(declaration: Declaration, node: EditorNode) {
    this.#declaration = declaration;
    this.element = this.input("name").closest(".dppkit-form");
    for (const [name, field] of Object.entries(declaration.fields)) this.#build(name, field, node);
    this.element.on("change input", () => this.refresh());
  }

  input(name: string): JQuery {
    return $(`#${inputId(this.#declaration, name)}`);
  }

  /** What the dialog holds now, as it would be saved. */
  get settings(): Settings {
    return Object.fromEntries([...this.#readers].map(([name, read]) => [name, read()]));
  }

  onChange(listener: (settings: Settings) => void): void {
    this.#listeners.push(listener);
  }

  refresh(): void {
    const { settings } = this;
    for (const [name, field] of Object.entries(this.#declaration.fields))
      this.element.children(`[data-field=${name}]`).toggle(applies(field, settings));
    for (const listener of this.#listeners) listener(settings);
  }

  /** Node-RED saves the plain inputs by itself, and lists are left to the node. */
  saveLists(node: EditorNode): void {
    for (const [name, read] of this.#readers) if (this.input(name).length === 0) node[name] = read();
  }

  showProblems(problems: readonly Problem[]): void {
    const items = problems.map(({ severity, message }) =>
      $("<li>").addClass(`dppkit-${severity}`).text(message),
    );
    this.element.find(".dppkit-problems").empty().append(items);
  }

  #build(name: string, { control, fixed, initial }: Field, node: EditorNode): void {
    const input = this.input(name);
    const value = node[name] ?? initial;
    const host = this.element.find(`[data-field=${name}] ol`);
    const texts = `${this.#declaration.name}.fields.${name}`;
    const changed = (): void => this.refresh();
    if (control.kind === "rows")
      this.#readers.set(name, rowList(host, control.columns, value, texts, changed));
    else if (control.kind === "commands") this.#readers.set(name, commandList(host, value, changed));
    else if (control.kind === "flag") this.#readers.set(name, () => input.prop("checked"));
    else {
      // A flow that was written by hand may leave a setting out.
      input.val(String(value));
      this.#readers.set(name, () => input.val());
    }
    if (control.kind !== "typed") return;
    const typeField = this.input(`${name}Type`).val(String(node[`${name}Type`] ?? control.literal));
    const hint = input.attr("data-hint");
    if (hint) input.attr("placeholder", translate(hint));
    input.typedInput({
      types: [control.literal, ...(fixed ? ["env"] : ELSEWHERE)],
      default: control.literal,
      typeField,
    });
    this.#readers.set(`${name}Type`, () => typeField.val());
  }
}

export function applies({ onlyIf }: Field, settings: Settings): boolean {
  return !onlyIf || settings[onlyIf[0]] === onlyIf[1];
}
