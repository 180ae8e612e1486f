import { parseXml, XmlElement, XmlProcessingInstruction } from "@rgrove/parse-xml";
import { SpectrumError } from "../../errors";
import { refusal } from "../foreign";
import { firstLine, oneLine } from "../text";

export function looksLikeXml(lines: readonly string[]): boolean {
  return /^<[?!a-z]/i.test(firstLine(lines));
}

/** An element's name without its namespace prefix. */
export const nameOf = (element: XmlElement): string => element.name.slice(element.name.indexOf(":") + 1);

export function children(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const elements = (parent?.children ?? []).filter((node) => node instanceof XmlElement);
  return name === undefined ? elements : elements.filter((element) => nameOf(element) === name);
}

/** The elements of a name at any depth, in the file's order. */
export function descendants(root: XmlElement, name: string): XmlElement[] {
  const found: XmlElement[] = [];
  const waiting = [root];
  for (let element = waiting.pop(); element; element = waiting.pop()) {
    if (nameOf(element) === name) found.push(element);
    for (const child of children(element).reverse()) waiting.push(child);
  }
  return found;
}

export function attribute({ attributes }: XmlElement, name: RegExp): string | undefined {
  return Object.entries(attributes)
    .find(([key]) => name.test(key))?.[1]
    .trim();
}

/** The element's own text. It does not descend, so that no depth of nesting can exhaust the stack. */
export function textOf(element: XmlElement | undefined): string {
  return (element?.children ?? [])
    .map((node) => (node instanceof XmlElement || !("text" in node) ? "" : node.text))
    .join("");
}

export const childText = (parent: XmlElement | undefined, name: string): string =>
  textOf(children(parent, name)[0]).trim();

export function instructions(parent: XmlElement, name: string): string[] {
  return parent.children.flatMap((node) =>
    node instanceof XmlProcessingInstruction && node.name === name ? [node.content] : [],
  );
}

export interface N42Document {
  root: XmlElement;
  year: 2006 | 2012;
  lineOf(element: XmlElement): number;
}

/** The parser never reads a DTD: it fetches nothing, and a reference to a declared entity is an error. */
export function parseDocument(lines: readonly string[]): N42Document {
  const xml = lines.join("\n");
  const start = xml.length - xml.trimStart().length;
  let root: XmlElement | null;
  try {
    root = parseXml(xml.slice(start), { includeOffsets: true }).root;
  } catch (cause) {
    const reason = oneLine(
      String(cause instanceof Error ? cause.message : cause).split(/ \(line|\n/, 1)[0] ?? "",
    );
    const line = cause instanceof Error && "line" in cause ? Number(cause.line) : undefined;
    const message = `The XML is damaged or cut off (${reason.slice(0, 100)}). Copy or save the file again.`;
    throw new SpectrumError("MALFORMED_FILE", message, { cause, line });
  }
  if (root && nameOf(root) === "ResultDataFile") throw refusal("radiaCode");
  // Portals wrap the data in a message of their own.
  const [newer] = root ? descendants(root, "RadInstrumentData") : [];
  const data = newer ?? (root && descendants(root, "N42InstrumentData").length > 0 ? root : undefined);
  if (!data) {
    const message = "This XML is not ANSI N42.42, of 2006 or 2012. Export the spectrum as N42, .Spe or CSV.";
    throw new SpectrumError("UNKNOWN_FORMAT", message);
  }
  return {
    root: data,
    year: newer ? 2012 : 2006,
    lineOf: (element) => xml.slice(0, start + element.start).split("\n").length,
  };
}
