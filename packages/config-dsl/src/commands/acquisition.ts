import { nearestStep, rounded, truncated } from "../rounding";
import { firmwareBefore } from "../target";
import {
  CHANNEL,
  group,
  isNumber,
  LEVELS,
  OFF,
  ON_OFF,
  range,
  type SettingValue,
  SHAPERS,
} from "./declaration";

export const GENERAL = group("General", {
  reset: {
    mnemonic: "RESC",
    summary: "Return every setting to its default first, which turns off any supply that is not set again",
    words: { true: "Y{ES}", false: "N{O}" },
    order: 1,
  },
  startAcquisition: {
    mnemonic: "MCAE",
    summary: "Start counting as soon as the configuration is in force",
    words: ON_OFF,
    default: false,
  },
});

export const SPECTRUM = group("Spectrum", {
  channels: {
    mnemonic: "MCAC",
    summary: "Number of channels",
    numbers: [256, 512, 1024, 2048, 4096, 8192],
    default: 1024,
  },
  spectrumSource: {
    mnemonic: "MCAS",
    summary: "What the channels count; mcs is counts against time",
    words: { normal: "NO{RM}", mcs: "MC{S}", fast: "FA{ST}", piledUp: "PU{R}", rtdRejected: "RT{D}" },
    default: "normal",
    order: 6,
    after: ["riseTimeDiscrimination"],
    dependsWhen: (value) => value !== "normal",
  },
  spectrumOffsetChannels: {
    mnemonic: "SOFF",
    summary: "Shift of the whole spectrum",
    unit: "channels",
    words: OFF,
    numbers: range(-8192, 8191.75),
    decimals: 3,
    default: "off",
    after: ["channels"],
    dependsWhen: isNumber,
    limits: ({ config: { channels } }) =>
      channels
        ? {
            // §5.1.70 prints 2047.9375 as 2047.937.
            numbers: range(-channels, rounded(channels - channels / 32768 - 1e-6, 3)),
            when: `with ${channels} channels`,
          }
        : {},
    holds: (value, { config: { channels } }) =>
      channels && truncated(nearestStep(value, channels / 32768), 3),
    tolerance: () => 0.002,
    details: "Less than the number of channels either way, in steps of 1/32768 of it.",
  },
  gate: {
    mnemonic: "GATE",
    summary: "Level of the gate input that rejects events (on an MCA8000D, that accepts them)",
    words: LEVELS,
    default: "off",
    models: ["dp5", "mca8000d", "dp5x"],
  },
  mcsTimebaseS: {
    mnemonic: "MCST",
    summary: "Duration of each MCS channel",
    unit: "s",
    numbers: range(0, 655.35),
    decimals: 2,
    default: ({ target }) => (firmwareBefore(target, "6.07.05") ? 0 : 1),
    holds: (value, { target }) => (firmwareBefore(target, "6.07.05") ? value : Math.max(value, 0.01)),
    details: "From firmware 6.07.05 the default is 1 and 0 becomes 0.01; before it the default is 0.",
  },
  mcsLowChannel: {
    mnemonic: "MCSL",
    summary: "MCS counts events above this channel",
    ...CHANNEL,
    default: 0,
    since: "6.01",
  },
  mcsHighChannel: {
    mnemonic: "MCSH",
    summary: "MCS counts events below this channel",
    ...CHANNEL,
    default: 8191,
    since: "6.01",
  },
});

const PRESET = {
  words: OFF,
  default: "off",
  holds: (value: number): SettingValue => value || "off",
  details: "0 is off.",
};
const MILLISECOND_PRESET = { ...PRESET, unit: "s", numbers: range(0, 4294967.29), decimals: 3 };

export const PRESETS = group("Presets", {
  presetTimeS: {
    mnemonic: "PRET",
    summary: "Stop at this accumulation time",
    ...PRESET,
    unit: "s",
    numbers: range(0, 99999999.9),
    decimals: 1,
    models: SHAPERS,
  },
  presetRealTimeS: {
    mnemonic: "PRER",
    summary: "Stop at this real time",
    ...MILLISECOND_PRESET,
    since: "6.01",
  },
  presetLiveTimeS: {
    mnemonic: "PREL",
    summary: "Stop at this live time",
    ...MILLISECOND_PRESET,
    models: ["mca8000d"],
    since: "6.07.00",
  },
  presetCounts: {
    mnemonic: "PREC",
    summary: "Stop at this many counts between the two preset channels",
    ...PRESET,
    numbers: range(0, 2 ** 32 - 1),
  },
  presetLowChannel: {
    mnemonic: "PRCL",
    summary: "The count preset counts events above this channel",
    ...CHANNEL,
    default: 0,
    since: "6.01",
  },
  presetHighChannel: {
    mnemonic: "PRCH",
    summary: "The count preset counts events below this channel",
    ...CHANNEL,
    default: 8191,
    since: "6.01",
  },
});

export const LIST_MODE = group("List mode", {
  listModeClockNs: {
    mnemonic: "CLKL",
    summary: "Tick of the list-mode timer; with 16-bit events, a thousand times this",
    unit: "ns",
    numbers: [100, 1000],
    default: 100,
    models: SHAPERS,
    since: "6.06.05",
  },
  listModeSync: {
    mnemonic: "SYNC",
    summary: "What restarts the list-mode timer; noTimeTag gives 16-bit events",
    words: { internal: "IN{T}", external: "EX{T}", frame: "FR{AME}", noTimeTag: "NO{TIMETAG}" },
    default: "internal",
    models: SHAPERS,
    since: "6.06.05",
    limits: ({ target }) => (firmwareBefore(target, "6.06.06") ? { without: ["noTimeTag"] } : {}),
    details: "16-bit events need firmware 6.06.06.",
  },
  listModeDeadTime: {
    mnemonic: "LMMO",
    summary: "List rejected events and detector resets too, for dead-time correction",
    words: { true: "DT{C}", false: "NO{RM}" },
    default: false,
    models: SHAPERS,
    since: "6.08.02",
  },
});
