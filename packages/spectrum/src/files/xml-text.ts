import { oneLine } from "./text";

/** A user's text as the content of an XML element, on one line. */
export function escapeXml(text: string): string {
  return oneLine(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
