// The calibration that other programs state around a table: an equation, a list, or a row for each coefficient.

import { MOST_TERMS } from "../../calibration";
import { quote } from "../../errors";
import type { Calibration, SpectrumWarning } from "../../spectrum";
import { calibrationOfTerms, unusedCalibration } from "../axis";
import { kevPerUnit, parseNumber, tidy } from "../numbers";

const NUMBER = String.raw`(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const TERM = new RegExp(
  String.raw`([+-]{0,2})(${NUMBER})(?:[km]?ev(?:/ch\w*)?)?(?:[*·×]?(channel|chan|chn|ch|x|c|n)(?:(?:\^|\*\*)?(\d)|([²³]))?)?`,
  "giy",
);
const LABEL =
  /^(@CALIB|(energy[\s_]?)?(cal(ib(ration)?)?[\s_]?)?coeff\w*|(energy[\s_]?|e)?cal(ib(ration)?)?([\s_]equation)?|energy[\s_](equation|fit)|e(nergy)?(?=[^=\d]{0,10}=))(?![a-z])\s*([([][^)\]\d]*[)\]])?[\s:=]*/i;
const OTHER_SUBJECT = /fwhm|shape|tail|(?<!co)efficien|resolution|date|time|file|source|by\b/i;
const PREFIX = String.raw`^((energy|e|cal(ib(ration)?)?)[\s_.]?){0,2}`;
const TERM_NAMES = [
  "offset|intercept|zero|abs|[ac]0",
  String.raw`slope|gain|lin(ear)?|[ac]1|k?ev\s?(per|/)\s?ch(an(nel)?)?`,
  "quad(ratic)?|[ac]2",
  "cubic|[ac]3",
].map(
  (names) =>
    new RegExp(
      String.raw`${PREFIX}(${names})(?![a-z\d])[^\d:=\t+-]*[\s:=]*(?<value>[+-]?${NUMBER})\s*([km]?ev\S*)?$`,
      "i",
    ),
);

/** `0.61keV + 0.73*Ch + 0*Ch^2`, in any order. */
function parseEquation(written: string): number[] | undefined {
  const text = written.replace(/^[^=]*=/, "").replace(/\s/g, "");
  const matches = [...text.matchAll(TERM)];
  if (matches.map(([whole]) => whole).join("") !== text || !matches.some((match) => match[3]))
    return undefined;
  const terms = new Array<number>(10).fill(0);
  for (const [index, [, signs = "", digits = "", variable, exponent, raised]] of matches.entries()) {
    if (index > 0 && signs === "") return undefined;
    const power = variable ? Number(exponent ?? (raised ? "²³".indexOf(raised) + 2 : 1)) : 0;
    terms[power] = (signs.split("-").length === 2 ? -1 : 1) * (parseNumber(digits) ?? 0);
  }
  return terms;
}

function parseList(written: string): number[] | undefined {
  const words = written
    .replace(/\b[a-d]\d?\s*[=:]|[km]?ev\S*|[()[\]]/gi, " ")
    .split(/,?\s+|;/)
    .filter(Boolean);
  const terms = (words.length === 1 ? (words[0] ?? "").split(/,(?=.*\.)|(?<=\..*),/) : words).map(
    parseNumber,
  );
  return terms.length > 1 && terms.every((term) => term !== undefined) ? terms : undefined;
}

const inKev = (value: number, text: string): number => tidy(value * kevPerUnit(text));

/** An amplifier has a gain and an offset too, so those words alone are not enough. */
function namedTerms(texts: readonly string[]): number[] | undefined {
  const found = TERM_NAMES.map((name) => texts.map((text) => name.exec(text)).find(Boolean));
  const gain = found[1]?.[0] ?? "";
  if (!/ev|cal|energy|slope|[ac]1/i.test(gain)) return undefined;
  return found.map((match) =>
    match ? inKev(parseNumber(match.groups?.value ?? "") ?? 0, /ev/i.test(match[0]) ? match[0] : gain) : 0,
  );
}

/** Joins a label that stands alone to the rows under it, such as `A = 0.5` and `B = 0.25`. */
function withTermsBelow(texts: readonly string[]): string[] {
  return texts.map((text, at) => {
    if (!LABEL.test(text) || text.replace(LABEL, "") !== "") return text;
    const below = texts.slice(at + 1, at + 1 + MOST_TERMS);
    const end = below.findIndex((row) => !/^([a-d]\d?\s*[=:]|E\s*=)/i.test(row));
    return [text, ...(end < 0 ? below : below.slice(0, end))].join(" ").trim();
  });
}

/** `texts` are the rows without a comment's mark, with a tab between their cells. */
export function statedCalibration(
  texts: readonly string[],
  warnings: SpectrumWarning[],
): Calibration | undefined {
  const rows = withTermsBelow(texts).filter((text) => !OTHER_SUBJECT.test(text));
  const shown = (text: string): string => quote(text.replaceAll("\t", " "));
  if (rows.some((text) => /full.?range.?fraction/i.test(text))) {
    warnings.push(unusedCalibration("is a full-range fraction"));
    return undefined;
  }
  for (const text of rows.filter((row) => LABEL.test(row))) {
    const value = text.replace(LABEL, "");
    const equation = parseEquation(value);
    const terms = equation ?? parseList(value);
    if (!terms) continue;
    const calibration = calibrationOfTerms(
      terms.map((term) => inKev(term, text)),
      warnings,
    );
    if (calibration && !equation && !text.startsWith("@")) {
      const message = `The numbers in ${shown(text)} are read as the offset and then the gain.`;
      warnings.push({ code: "CALIBRATION_ASSUMED", message });
    }
    return calibration;
  }
  const named = namedTerms(rows);
  if (named) return calibrationOfTerms(named, warnings);
  const unread = rows.find((text) => /^.{0,12}(calib|coeff|ev\s?(per|\/)\s?ch).*[\t:=].*[1-9]/i.test(text));
  if (unread) warnings.push(unusedCalibration(`in ${shown(unread)} is in no form that dppkit reads`));
  return undefined;
}
