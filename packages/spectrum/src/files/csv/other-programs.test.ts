import { expect, test } from "vitest";
import { failure } from "../../../testing/spectra";
import { readSpectrum } from "../../formats";

const COUNTS = Uint32Array.of(7, 1200, 30, 4);
const TABLE = "channel,counts\n0,7\n1,1200\n2,30\n3,4";
const rows = (make) => [...COUNTS].map(make).join("\n");
const codes = (file) => readSpectrum(file).warnings?.map(({ code }) => code);

test.each([
  `# channel counts\n${rows((n, i) => `${i},${n}`)}`,
  `# channel, counts\n${rows((n, i) => `${i} ${n}`)}`,
  `#channel\tcounts\terror\n${rows((n, i) => `${i}\t${n}\t0.5`)}`,
  `% x y err\n# channel y err\n${rows((n, i) => `${i} ${n} 0.5`)}`,
  `#  Counts\n${rows((n, i) => `${i} ${n}`)}`,
  `# Energy spectrum\n${rows((n, i) => `${i} ${n}`)}`,
  `# counts versus energy\n${rows((n, i) => `${i} ${n}`)}`,
  `# a 3" crystal, "as found\n${rows((n) => n)}`,
  `Energy spectrum of steel\n${rows((n) => n)}`,
  `Channel number Counts\n-------\n${rows((n, i) => `${i} ${n}`)}`,
  `#L channel  counts\n${rows((n, i) => `${i} ${n}`)}\n# end`,
  `ROI,low,high\n1,10,20\n2,30,40\n\n${TABLE}\nTotal,1241`,
  `Channel,Energy,Counts\n${rows((n, i) => `${i},0,${n}`)}`,
  "7\n1200\n# paused\n30\n4\n#END",
  `#,x,counts,error\n${rows((n, i) => `${i},${n},0.5`)}`,
  `Channel;(no.);Counts;Error\n${rows((n, i) => `${i};${n};0,5`)}`,
  TABLE.replace(/.+/g, '"$&"'),
  TABLE.replace(/.+/g, "$&;;"),
  `# x y err\n${rows((n, i) => `${i} ${n} 0.5`)}`,
  `,0\n${rows((n, i) => `${i},${n}`)}`,
  `\`\`\`csv\n${TABLE.replace("\n", "\n-,(1)\n")}\n\`\`\``,
])("%j gives its counts and nothing else", (file) => {
  const { counts, calibration, warnings } = readSpectrum(file);
  expect({ counts, calibration, warnings }).toEqual({ counts: COUNTS });
});

test.each([
  `# Energy (eV) Counts (raw)\n${rows((n, i) => `${500 + 250 * i} ${n}`)}`,
  `Energy in eV Counts\n${rows((n, i) => `${500 + 250 * i} ${n}`)}`,
  `Energy\tCounts\n(eV)\t\n${rows((n, i) => `${500 + 250 * i}\t${n}`)}`,
  `Background counts\n${rows((n, i) => `${0.5 + 0.25 * i},${n}`)}`,
  `# Background counts\n${rows((n, i) => `${0.5 + 0.25 * i} ${n}`)}`,
  "keV counts\n0,50 7\n0,75 1200\n1,00 30\n1,25 4",
  `Energy Equation,0.5keV+0.25*Ch+0.0*Ch^2\nFWHM Equation,1+2*Ch\n${TABLE}`,
  `# E (eV) = 250 * channel + 500\n${TABLE}`,
  `Calibration coefficients:,0.5,0.25,0\n${TABLE}`,
  `# Calibration: a=0.5, b=0.25\n${TABLE}`,
  `Offset (keV),0.5\neV per channel,250\n${TABLE}`,
  `EnergyeV,Counts\n${rows((n, i) => `${500 + 250 * i},${n}`)}`,
  `EnergyMeV,Counts\n${rows((n, i) => `${(500 + 250 * i) / 1e6},${n}`)}`,
  `EnergykeV,Counts\n${rows((n, i) => `${0.5 + 0.25 * i},${n}`)}`,
  `Energy (electron volts),Counts\n${rows((n, i) => `${500 + 250 * i},${n}`)}`,
  `Calibration Coefficients:\nA = 0.5\nB = 0.25\nC = 0\n${TABLE}`,
  `# E = 0.25 + 0.25*ch\nchannel,counts\n${rows((n, i) => `${i + 1},${n}`)}`,
  `#@CALIB 0.5 0.25 0\n${rows((n) => n)}`,
])("%j gives its calibration", (file) => {
  expect(readSpectrum(file)).toMatchObject({ counts: COUNTS, calibration: { coefficientsKev: [0.5, 0.25] } });
});

test.each([
  "Live time (ms),58500\nReal time (min),1",
  "Preset live time,100\nElapsed Live Time:,58.5\nElapsed Real Time:,60",
  "# Live time: 58.5 s, Real time: 60 s",
  "# LiveTime=58.5 RealTime=60",
  "live_time,58500,ms\nreal_time,0:01:00",
  'Live time [s],"58,5"\nMeasurement time,60 seconds',
  "Live Time,Real Time\n58.5,60",
  "Live time;58,5\nReal time;60",
  "#@CTIME 100 58.5 60",
  "LT: 58.5\nRT: 60",
  "Bruker Nano GmbH\nReal time: 60000\nLife time: 58500",
])("the times are read from %j", (above) => {
  for (const table of [TABLE, `counts\n${rows((n) => n)}`].slice(0, /"|Time,R/.test(above) ? 1 : 2)) {
    const { liveTimeS, realTimeS, counts, warnings } = readSpectrum(`${above}\n${table}`);
    expect({ liveTimeS, realTimeS, counts, warnings }).toEqual({
      liveTimeS: 58.5,
      realTimeS: 60,
      counts: COUNTS,
    });
  }
});

test.each([
  "# start_time,45979.45653",
  '# start_time,"November 18, 2025 10:57:24 AM"',
  "Start Time:,November 18, 2025, 10:57:24",
  "Date,18.11.2025\nTime,10:57:24",
])("the start time is read from %j", (above) => {
  expect(readSpectrum(`${above}\n${TABLE}`).startTime).toBe("2025-11-18T10:57:24");
});

test.each([
  ["Live time (ticks),2900", "CONTENT_NOT_READ"],
  ["Live time in ticks: 2900", "CONTENT_NOT_READ"],
  ['Live time,"1,800"', "CONTENT_NOT_READ"],
  ["Live time,58,5", "CONTENT_NOT_READ"],
  ["Live time,58\nLive time,59", "CONTENT_NOT_READ"],
  ["Calibration,2 points at 662", "CALIBRATION_NOT_READ"],
  ["# start_time,18-Nov-25", "START_TIME_ASSUMED"],
  ["# start_time,01/03/2026 09:24", "START_TIME_ASSUMED"],
])("%j is not dropped or guessed in silence", (above, code) => {
  expect(codes(`${above}\n${TABLE}`)).toEqual([code]);
});

test.each([
  ["keV,cps", "RATES_READ_AS_COUNTS"],
  ["keV,Count rate (1/s)", "RATES_READ_AS_COUNTS"],
  ["keV,Counts/keV", "RATES_READ_AS_COUNTS"],
  ["# x counts", "CALIBRATION_NOT_READ"],
])("the heading %j gives the counts, with a warning", (heading, code) => {
  expect(readSpectrum(`${heading}\n${rows((n, i) => `${0.5 + 0.25 * i},${n}`)}`)).toMatchObject({
    counts: COUNTS,
    warnings: [{ code }],
  });
});

test("energies that give no calibration cost a warning, and are kept", () => {
  const energies = Array.from({ length: 100 }, (_, i) => Math.exp(i / 10));
  const spectrum = readSpectrum(`keV,counts\n${energies.map((kev) => `${kev},5`).join("\n")}`);
  expect(spectrum).toMatchObject({
    warnings: [{ code: "CALIBRATION_NOT_READ" }],
    unparsed: [{ lines: ["keV", ...energies.map(String)] }],
  });
  expect(codes("channel,keV,counts\n0,,7\n1,2,8\n2,3,9")).toEqual(["CALIBRATION_NOT_READ"]);
});

test("a missing row is not hidden by a cubic, nor a second table by its heading", () => {
  const gap = Array.from({ length: 200 }, (_, i) => `${(i < 150 ? i : i + 1) / 2},5`).join("\n");
  expect(failure(() => readSpectrum(`keV,counts\n${gap}`)).code).toBe("AMBIGUOUS_FILE");
  expect(failure(() => readSpectrum(`channel,counts\n0,1\n1,2\n${TABLE}`)).code).toBe("MALFORMED_FILE");
});

test.each([
  "channel,keV,counts\n0,0.5,\n1,0.75,",
  "Channel,Energy,Counts\n0,,\n1,,",
  "# channel,counts\n0,\n1,",
])("no other column stands in for the empty counts of %j", (file) => {
  expect(failure(() => readSpectrum(file)).message).toContain("lacks a count");
});

test("a .tka file without its name has a warning", () => {
  expect(codes(`58\n60\n${"0\n".repeat(14)}`)).toEqual(["TIMES_MAY_BE_COUNTS"]);
});
