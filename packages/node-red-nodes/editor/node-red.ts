// The part of Node-RED's editor API that the forms use.

/** A node as the editor holds it: its saved settings, and a way to its texts. */
export interface EditorNode extends Record<string, unknown> {
  id: string;
  type: string;
  name?: string;
  _(key: string, values?: Record<string, unknown>): string;
}

export interface Property {
  value: unknown;
  type?: string;
  required?: boolean;
  /** Which config nodes to offer. */
  filter?(config: EditorNode): boolean;
  /** Node-RED takes a text as the reason only from a function that has both parameters. */
  validate?(this: EditorNode, value: unknown, options: unknown): true | string;
}

export interface NodeDefinition {
  category: string;
  defaults: Record<string, Property>;
  color?: string;
  icon?: string;
  inputs?: number;
  outputs?: number;
  paletteLabel?(): string;
  outputLabels?(this: EditorNode, index: number): string;
  label(this: EditorNode): string;
  labelStyle?(this: EditorNode): string;
  oneditprepare(this: EditorNode): void;
  oneditsave(this: EditorNode): void;
  oneditcancel(this: EditorNode): void;
  oneditdelete(this: EditorNode): void;
}

declare global {
  const RED: {
    _(key: string, values?: Record<string, unknown>): string;
    nodes: {
      registerType(type: string, definition: NodeDefinition): void;
      node(id: string): EditorNode | undefined;
    };
    editor: { getEditStack(): EditorNode[] };
    utils: { validateTypedProperty(value: unknown, type: string, options: unknown): true | string };
  };

  interface JQuery {
    elementSizer?(selectors: Record<string, string>): void;
    typedInput(options: { types: string[]; default: string; typeField: JQuery }): void;
    typedInput(method: "value" | "type", value: string): void;
    editableList(options: {
      addItem(row: JQuery, index: number, data: never): void;
      removeItem(): void;
      removable: boolean;
      header?: JQuery;
      addButton: string;
      height: "auto";
    }): void;
    editableList(method: "addItems", items: unknown[]): void;
    editableList(method: "items"): JQuery;
  }
}

/** A text from `locales/`. */
export function translate(key: string, values?: Record<string, unknown>): string {
  return RED._(`@dppkit/node-red-nodes/dppkit:${key}`, values);
}
