/**
 * What is fitted to a pulse processor, as far as its status tells (§4.2.2, bytes 38, 42 and 49). A field
 * is absent when the model lacks it or the firmware is too old to report it.
 */
export interface DetectorHardware {
  /** DP5: a PC5 is fitted. DP5G, TB-5: a supply board is. PX5: false means an HV jumper error. */
  supplyBoard?: boolean;
  hvPolarity?: "positive" | "negative";
  preampSupplyV?: 5 | 8.5;
  /** DP5: from `D0` up, or `C` for C and everything earlier. DP5-X: from `A0` to `C3`. */
  boardRevision?: string;
  /** DP5 from revision D: a letter from `A` to `P`. `K` and `L` have pole-zero cancellation. */
  boardConfiguration?: string;
  /** PX5: the HPGe high-voltage supply is fitted. */
  hpgeOption?: boolean;
  /** MCA8000D: the Option PA calibration is stored. */
  optionPa?: boolean;
  /** MCA8000D: the board is revision E0 or later. */
  revisionEOrLater?: boolean;
  /** DP5G, TB-5: the tube base with a positive high voltage. */
  positiveHvBase?: boolean;
  /** DP5G, TB-5: the clocks that the board is built for, or the build for a CLYC scintillator. */
  scintillatorBuild?: "20MHz" | "20/80MHz" | "CLYC";
  /** DP5-X: the board is a DP5XM. */
  dp5xm?: boolean;
  /** DP5-X: the front end's high-pass time constant. */
  highPassUs?: 1.6 | 3.2;
  /** DP5-X: Ethernet and the diagnostic DAC are fitted. */
  ethernetAndDac?: boolean;
  /** The engineering-change byte as stored. */
  ecoByte?: number;
}
