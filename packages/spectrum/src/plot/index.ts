export { escapeXml } from "../files/xml-text";
export { type Axis, linearAxis } from "./axes";
