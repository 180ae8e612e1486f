import type { Field } from "../src/declarations/fields";
import { type Declaration, inputId, typeOf } from "../src/declarations/nodes";

/** Whether the locale has a text. */
export type HasText = (key: string) => boolean;

/** Node-RED measures a typed input by its inline style alone. */
const WIDTH = 'style="width: calc(100% - 165px)"';

function formOf(declaration: Declaration, hasText: HasText): string[] {
  function i18n(key: string): string {
    if (!hasText(key)) throw new Error(`locales/en-US/texts.json lacks ${key}.`);
    return `data-i18n="${key}"`;
  }

  function controlOf(name: string, { control }: Field): string {
    const id = inputId(declaration, name);
    const texts = `${declaration.name}.fields.${name}`;
    const label = (attributes = ""): string =>
      `<label for="${id}" ${i18n(`${texts}.label`)}${attributes}></label>`;
    switch (control.kind) {
      case "typed": {
        const hint = hasText(`${texts}.hint`) ? ` data-hint="${texts}.hint"` : "";
        const unit = control.unit ? ` <span class="dppkit-unit">${control.unit}</span>` : "";
        return `${label()} <input type="text" id="${id}" ${WIDTH}${hint}><input type="hidden" id="${id}Type">${unit}`;
      }
      case "choice": {
        const options = control.options.map(
          (option) => `<option value="${option}" ${i18n(`${texts}.options.${option}`)}></option>`,
        );
        return `${label()} <select id="${id}" ${WIDTH}>${options.join("")}</select>`;
      }
      case "flag":
        return `<input type="checkbox" id="${id}">${label(' class="dppkit-wide"')}`;
      default:
        return `${label(' class="dppkit-wide"')}<ol></ol>`;
    }
  }

  function plainRow(name: string): string {
    const id = inputId(declaration, name);
    return `<div class="form-row"><label for="${id}" ${i18n(`editor.${name}`)}></label> <input type="text" id="${id}" ${WIDTH}></div>`;
  }

  function sizeRow(): string {
    const hidden = ["width", "height"]
      .map((name) => `<input type="hidden" id="${inputId(declaration, name)}">`)
      .join("");
    const button = `<button type="button" class="editor-button" id="${inputId(declaration, "size")}"></button>`;
    return `<div class="form-row"><label ${i18n("editor.size")}></label> ${hidden}${button}</div>`;
  }

  const tip = `${declaration.name}.tip`;
  return [
    plainRow("name"),
    ...(declaration.device ? [plainRow("device")] : []),
    ...(declaration.widget ? [plainRow("group"), sizeRow()] : []),
    ...Object.entries(declaration.fields).map(
      ([name, field]) => `<div class="form-row" data-field="${name}">${controlOf(name, field)}</div>`,
    ),
    '<ul class="dppkit-problems" aria-live="polite"></ul>',
    ...(hasText(tip) ? [`<div class="form-tips" ${i18n(tip)}></div>`] : []),
  ];
}

/** A node's edit form. Node-RED finds a package's node types by reading these, so they cannot be made later. */
export function templateOf(declaration: Declaration, hasText: HasText): string {
  return [
    `<script type="text/html" data-template-name="${typeOf(declaration)}">`,
    '<div class="dppkit-form">',
    ...formOf(declaration, hasText),
    "</div>",
    "</script>",
  ].join("\n");
}
