import { entryFor } from "../entry";
import { elementLines } from "../lines/elements";

export * from "../public";
export { elementLines };

export const { identify, calibrateFromSource, fitSpectrum, prepareFit } = entryFor(() => ({
  families: elementLines(),
  kind: "xrf",
}));
