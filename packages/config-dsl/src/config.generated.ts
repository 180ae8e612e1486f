// biome-ignore-all format: generated from src/commands by
// pnpm exec vitest run packages/config-dsl/src/generated.test.ts --update

/** Settings of a pulse processor. One that is absent is left as it is, unless `reset` is set. */
export interface DetectorConfig {
  /** Return every setting to its default first, which turns off any supply that is not set again (RESC). */
  reset?: boolean;
  /** Start counting as soon as the configuration is in force (MCAE). Default: false. */
  startAcquisition?: boolean;
  /** Detector bias, whose sign must be the supply's (HVSE): -5000 to 5000 V or "off". Up to 1500; 5000 on an HPGe PX5; 300 on a DP5-X. A DP5, DP5G or TB-5 needs its supply board. Default: "off". All but MCA8000D. */
  highVoltageV?: number | "off";
  /** Temperature that the cooler holds (TECS): 0 to 299 K or "off". A DP5 needs a PC5. Default: "off". DP5, PX5, DP5-X. */
  coolerTemperatureK?: number | "off";
  /** Preamplifier supply; on takes whichever voltage is fitted (PAPS). A DP5 needs a PC5, and a voltage must be the one fitted. A PX5 needs a voltage; an HPGe PX5 takes only on and off. Default: "off". DP5, PX5, DP5-X. */
  preampSupplyV?: 5 | 8.5 | "on" | "off";
  /** Turn the supplies on at power-up, as last saved (BOOT). A reset leaves it as it is. DP5, DP5-X. */
  suppliesOnAtPowerUp?: boolean;
  /** FPGA clock (CLCK). Auto picks 80 MHz for peaking times below 5 µs. A DP5G or TB-5 defaults to 20 MHz, the others to auto; some of their boards, and all before firmware 6.08.04, have 20 MHz only. All but MCA8000D. */
  clockMhz?: 20 | 80 | "auto";
  /** Peaking time of the shaped channel (TPEA): 0.05 to 102.4 µs. 0.8 to 102.4 at 20 MHz; 0.05 to 25.6 at 80 MHz. Rounds down, in steps of 25 ns to 1.6 µs. All but MCA8000D. */
  peakingTimeUs?: number;
  /** Width of the shaped pulse's flat top (TFLA): 0 to 50.4 µs. Rounds down to at most 63 steps, each half of the peaking time's step. Default: 0. All but MCA8000D. */
  flatTopUs?: number;
  /** Peaking time of the fast channel (TPFA). 50 to 800 at 80 MHz (default 100); 200 to 3200 at 20 MHz (default 400). The third and fifth of each need firmware 6.07.05. All but MCA8000D. */
  fastPeakingTimeNs?: 50 | 100 | 200 | 400 | 800 | 1600 | 3200;
  /** Departure from a trapezoid: positive is a cusp, negative is nearer a Gaussian (CUSP): -99 to 99 % or "off". Steps of about 3.1. Missing from firmware 6.10.01 to 6.10.03. Default: 0. All but MCA8000D. */
  cuspPercent?: number | "off";
  /** Decay time of the scintillator, to be cancelled (SCTC): 0 to 1599 ns or "off". Steps of 6.25 at 20 MHz and 1.56 at 80 MHz. Default: "off". DP5G, TB-5, from 6.08.01. */
  scintillatorDecayNs?: number | "off";
  /** Pause after each reset of the preamplifier (RESL): 1 to 13107.2 µs or "off". Up to 3276.8. Before firmware 6.07.04 it rounds up to one of eight values, which reach 13107.2 at 20 MHz. Default: "off". All but MCA8000D. */
  resetLockoutUs?: number | "off";
  /** Pile-up rejection; a number fixes its interval (PURE): 0 to 408.8 µs, true, false, "max", "high" or "low". An MCA8000D takes only false, high and low: the level of GATE2 that accepts events. The longest interval is 511 of the flat top's steps. Default: false. */
  pileUpRejection?: number | boolean | "max" | "high" | "low";
  /** Longest rise time that secondary pile-up rejection accepts (PURS): 0 to 1574 ns or "off". Up to 393 at 80 MHz. Rounds to a clock cycle. Off reads back as 0. Default: 0. DP5, DP5-X, from 6.10.01. */
  secondaryPileUpNs?: number | "off";
  /** Direction of the steps at the input (AINP). Default: "negative". All but MCA8000D. */
  inputPolarity?: "positive" | "negative";
  /** Reach of the input offset (INOG). Default: "low". PX5, from 6.06. */
  inputOffsetGain?: "low" | "high";
  /** Offset that brings the signal into the ADC's range (INOF): -2047 to 2047 mV, "default" or "auto". Not negative on a DP5-X. Not default while the offset gain is high. Default: "default". DP5, PX5, DP5-X. */
  inputOffsetMv?: number | "default" | "auto";
  /** Time constant of the preamplifier, to be cancelled (PAPZ): 34.5 to 8773 µs or "off". PX5: 34.5 to 8773, whose longest step is 4386.7. HPGe PX5 (firmware 6.07.01) and DP5 board K: 34.5 to 103.5. DP5 board L (6.09.06): 91.6 to 1203.5. Other DP5s lack it, and K and L cannot turn it off. Rounds to the nearest step, which reads back cut to one decimal. Default: "off". DP5, PX5, from 6.05. */
  poleZeroUs?: number | "off";
  /** Total gain, from which the device picks a coarse and a fine gain (GAIN): 0.75 to 500. DP5: 0.75 to 150, or to 250 from revision D. PX5: 0.75 to 500. DP5G, TB-5: 1 to 10. DP5-X: 2.67 to 150. MCA8000D: 1 or 10, the full scale in volts. */
  gain?: number;
  /** Position in the model's list of analog gains (GAIA): 1 to 28. DP5: up to 16, or 24 from revision D. PX5: 28. DP5G, TB-5: 4. DP5-X: 6. MCA8000D: 1 for 1 V, 2 for 10 V. */
  coarseGainIndex?: number;
  /** Digital gain, which multiplies the coarse gain (GAIF): 0.5 to 1.9999. All but MCA8000D. */
  fineGain?: number;
  /** Noise threshold of the shaped channel, of full scale (THSL): 0 to 24.988 %. Steps of 1/8192 of full scale. From firmware 6.08.06, 0 becomes one step. Default: 0. */
  slowThresholdPercent?: number;
  /** Threshold of the fast channel; 512 is full scale (THFA): 0 to 511.9375. Steps of 1/16. Up to 255.9375 before firmware 6.07.05. Default: 0. All but MCA8000D. */
  fastThreshold?: number;
  /** Only events above this channel are recorded (TLLD): 0 to 8191 channels or "off". Default: "off". All, from 6.01. */
  lowLevelChannel?: number | "off";
  /** What counts as a peak (PDMD). Only an MCA8000D has the last three. Default: "normal". */
  peakDetection?: "normal" | "minAndMax" | "absolute" | "externalClock" | "internalClock";
  /** Mode of the baseline restorer (BLRM). Symmetric needs a DP5 with firmware 6.09.09 or a DP5-X with 6.09.08. Default: "off". All but MCA8000D. */
  baselineMode?: "off" | "asymmetric" | "symmetric";
  /** Speed of the downward correction (BLRD): 0 to 5. Up to 3 before firmware 6.09.02 and FPGA 6.14. Default: 0. All but MCA8000D. */
  baselineDown?: number;
  /** Speed of the upward correction (BLRU): 0 to 3. Default: 0. All but MCA8000D. */
  baselineUp?: number;
  /** Reject events that rise slowly (RTDE). Default: false. All but MCA8000D. */
  riseTimeDiscrimination?: boolean;
  /** Ratio of shaped to fast amplitude above which an event is rejected (RTDS): 1.5 to 3187.5 %. Up to 1593 before firmware 6.08.06. Steps of 0.8 to 12.5. 0 means not set. All but MCA8000D. */
  rtdSensitivityPercent?: number;
  /** Events below this share of full scale are always accepted (RTDT): 0 to 49.9 %. Steps of about 0.2. Default: 0. All but MCA8000D. */
  rtdThresholdPercent?: number;
  /** Delay of the RTD window, in place of the standard (RTDD): 1 to 127 decimated clocks. All but MCA8000D. */
  rtdDelayClocks?: number;
  /** Width of the RTD window, in place of the standard (RTDW): 1 to 127 decimated clocks. All but MCA8000D. */
  rtdWidthClocks?: number;
  /** Number of channels (MCAC). Default: 1024. */
  channels?: 256 | 512 | 1024 | 2048 | 4096 | 8192;
  /** What the channels count; mcs is counts against time (MCAS). Default: "normal". */
  spectrumSource?: "normal" | "mcs" | "fast" | "piledUp" | "rtdRejected";
  /** Shift of the whole spectrum (SOFF): -8192 to 8191.75 channels or "off". Less than the number of channels either way, in steps of 1/32768 of it. Default: "off". */
  spectrumOffsetChannels?: number | "off";
  /** Level of the gate input that rejects events (on an MCA8000D, that accepts them) (GATE). Default: "off". DP5, MCA8000D, DP5-X. */
  gate?: "off" | "high" | "low";
  /** Duration of each MCS channel (MCST): 0 to 655.35 s. From firmware 6.07.05 the default is 1 and 0 becomes 0.01; before it the default is 0. */
  mcsTimebaseS?: number;
  /** MCS counts events above this channel (MCSL): 0 to 8191 channels. Default: 0. All, from 6.01. */
  mcsLowChannel?: number;
  /** MCS counts events below this channel (MCSH): 0 to 8191 channels. Default: 8191. All, from 6.01. */
  mcsHighChannel?: number;
  /** Stop at this accumulation time (PRET): 0 to 99999999.9 s or "off". 0 is off. Default: "off". All but MCA8000D. */
  presetTimeS?: number | "off";
  /** Stop at this real time (PRER): 0 to 4294967.29 s or "off". 0 is off. Default: "off". All, from 6.01. */
  presetRealTimeS?: number | "off";
  /** Stop at this live time (PREL): 0 to 4294967.29 s or "off". 0 is off. Default: "off". MCA8000D, from 6.07.00. */
  presetLiveTimeS?: number | "off";
  /** Stop at this many counts between the two preset channels (PREC): 0 to 4294967295 or "off". 0 is off. Default: "off". */
  presetCounts?: number | "off";
  /** The count preset counts events above this channel (PRCL): 0 to 8191 channels. Default: 0. All, from 6.01. */
  presetLowChannel?: number;
  /** The count preset counts events below this channel (PRCH): 0 to 8191 channels. Default: 8191. All, from 6.01. */
  presetHighChannel?: number;
  /** Tick of the list-mode timer; with 16-bit events, a thousand times this (CLKL). Default: 100. All but MCA8000D, from 6.06.05. */
  listModeClockNs?: 100 | 1000;
  /** What restarts the list-mode timer; noTimeTag gives 16-bit events (SYNC). 16-bit events need firmware 6.06.06. Default: "internal". All but MCA8000D, from 6.06.05. */
  listModeSync?: "internal" | "external" | "frame" | "noTimeTag";
  /** List rejected events and detector resets too, for dead-time correction (LMMO). Default: false. All but MCA8000D, from 6.08.02. */
  listModeDeadTime?: boolean;
  /** Signal on AUX_OUT1, which also triggers the scope (AUO1). The last four need firmware 6.08.02. Default: "inputCount". */
  auxOut1?: "inputCount" | "pileUp" | "mcsTimebase" | "pileUpWindow" | "detectorReset" | "mcaEnabled" | "peakHold" | "sca8" | "rtdWindow" | "rtdReject" | "veto" | "live";
  /** Signal on AUX_OUT2 (AUO2). Firmware 6.08.02 adds pileUp, mcsTimebase, detectorReset, mcaEnabled and sca8, and drops diagnostic. Stream needs 6.06.06, and a DP5-X lacks it. Default: "inputCount". */
  auxOut2?: "inputCount" | "pileUp" | "mcsTimebase" | "pileUpWindow" | "detectorReset" | "mcaEnabled" | "peakHold" | "sca8" | "rtdWindow" | "rtdReject" | "veto" | "live" | "stream" | "diagnostic";
  /** Use of AUX3 and AUX4: 1 copies the two outputs, 2 suits a sample changer (AU34): 1 to 3. Mode 3, and the command on a DP5G or TB-5, need firmware 6.09.03. Default: 1. PX5, DP5G, TB-5, from 6.08.04. */
  aux34Mode?: number;
  /** Signal on the AUX1 connector (CON1). The default is dac on a PX5, otherwise auxIn1. PX5, DP5G, TB-5, from 6.03. */
  connector1?: "dac" | "auxOut1" | "auxIn1";
  /** Signal on the AUX2 connector; a gate rejects events at that level (CON2). The default is auxOut2 on a PX5, otherwise auxIn2. PX5, DP5G, TB-5, from 6.03. */
  connector2?: "auxOut2" | "auxIn2" | "gateHigh" | "gateLow";
  /** Signal on the output DAC, which the scope also records (DACO). The guide does not name signals 5 to 8. Devices report rtdp, which it does not list. Default: "off". All but MCA8000D. */
  dacOutput?: 5 | 6 | 7 | 8 | "off" | "fast" | "shaped" | "input" | "peak" | "rtdp";
  /** Offset of the output DAC, or the test pulser's amplitude (DACF): -500 to 499 mV. Steps of about 3.9. Default: 0. All but MCA8000D. */
  dacOffsetMv?: number;
  /** Test pulses from the DAC, of one height or two (TPMO). Default: "off". All but MCA8000D. */
  testPulser?: "off" | "positiveSingle" | "positiveDouble" | "negativeSingle" | "negativeDouble";
  /** Click at each event (VOLU). Default: false. PX5, from 6.01. */
  speaker?: boolean;
  /** Edge that triggers the scope (SCOE). Default: "rising". */
  scopeTriggerEdge?: "rising" | "falling";
  /** Position of the trigger in the trace (SCOT). Default: 87. */
  scopeTriggerPercent?: 87 | 50 | 12 | -25;
  /** Magnification of the trace (SCOG). Default: 1. */
  scopeGain?: 1 | 4 | 16;
  /** What the counter counts (GPIN). The reset period, in milliseconds, needs firmware 6.07.05. Default: "auxIn1". */
  counterSource?: "auxIn1" | "auxIn2" | "pileUp" | "rtdReject" | "sca8" | "resetPeriod" | "detectorReset" | "off";
  /** Edge that is counted (GPED). Default: "falling". */
  counterEdge?: "rising" | "falling";
  /** Count only while the gate allows (GPGA). Default: true. */
  counterUsesGate?: boolean;
  /** Count only while the MCA is enabled (GPME). Default: true. */
  counterRunsWithMca?: boolean;
  /** Clear the counter with the spectrum (GPMC). Default: true. */
  counterClearsWithMca?: boolean;
  /** Width of the pulses from every SCA output (SCAW). Default: 100. */
  scaPulseWidthNs?: 100 | 1000;
  /** The single-channel analysers, up to 16. */
  scas?: ScaConfig[];
}

/** One single-channel analyser. */
export interface ScaConfig {
  /** Which SCA this is; by default, its position in the array, from 1 (SCAI): 1 to 16. A DP5-X has SCA 8 only. */
  index?: number;
  /** The SCA counts events above this channel (SCAL): 0 to 8191 channels. Default: 0. */
  lowChannel?: number;
  /** The SCA counts events below this channel (SCAH): 0 to 8191 channels. On a DP5G or TB-5 from firmware 6.09.09, 0 turns SCA 16 into a millisecond timer. Default: 8191. */
  highChannel?: number;
  /** Level of the SCA's output pulses (SCAO). Only SCAs 1 to 8 have outputs. Setting anything of one makes it high, unless told otherwise. Default: "off". */
  output?: "off" | "high" | "low";
}

/** Settings of a Mini-X2 X-ray tube. They share no name with a detector's. */
export interface TubeSettings {
  /** Accept setpoints outside the tube's limits, which can damage it (LIOR). Default: false. */
  limitOverride?: boolean;
  /** Keep the tube on when its monitors stray from the setpoints (FAOR). Default: false. */
  faultOverride?: boolean;
  /** Beep while X-rays are on (VOLU). Default: false. */
  beeper?: boolean;
  /** Tube voltage (HVSE): 0 to 255.996 kV or "off". The tube's own table narrows the range. Off or 0 turns the tube off. Default: 0. */
  voltageKv?: number | "off";
  /** Tube current (CUSE): 0 to 255.996 µA or "off". The tube's own table narrows the range. Off or 0 turns the tube off. Default: 0. */
  currentUa?: number | "off";
}
