import type { Found, Identification } from "@dppkit/identify";
import { table } from "../../terminal/text";

const ORIGINS: Record<NonNullable<Found["origin"]>, string> = {
  anode: "probably the tube's anode",
  air: "from the air",
  "exciting source": "the exciting source",
  surroundings: "fluorescence of the holder or shield",
};

export const kevText = (kev: number): string => kev.toFixed(kev < 100 ? 2 : 1);

export function foundTable({ found }: Identification): string[] {
  const rows = found.map(({ name, confidence, rivals, origin, peaksKev }) => [
    name,
    confidence,
    peaksKev.slice(0, 4).map(kevText).join(", "),
    [origin && ORIGINS[origin], rivals.length > 0 && `or ${rivals.slice(0, 3).join(" or ")}`]
      .filter(Boolean)
      .join("; "),
  ]);
  return rows.length > 0
    ? table([["Found", "Confidence", "Largest peaks, keV", ""], ...rows])
    : ["Nothing was identified."];
}
