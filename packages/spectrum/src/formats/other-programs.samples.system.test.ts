import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { listSamples, readSample, samplePath } from "../../../../tooling/testing/samples";
import { AWKWARD_TEXTS, fullSpectrum, spectrumSaying } from "../../testing/spectra";
import { createSpectrum, readMca, rebin, subtractBackground } from "../index";
import { writeSpectrum } from "./index";

const folder = mkdtempSync(join(tmpdir(), "dppkit-formats-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SAMPLES = listSamples("mca");
const SPECTRA = [
  ...SAMPLES.map((name) => readMca(readSample(name))),
  ...AWKWARD_TEXTS.map(spectrumSaying),
  createSpectrum({ counts: [1, 2] }),
  createSpectrum({
    counts: [0, 0],
    liveTimeS: 0,
    realTimeS: 0,
    calibration: { coefficientsKev: [-0.1, 0.02] },
  }),
  subtractBackground(fullSpectrum(), { ...fullSpectrum(), liveTimeS: 17 }),
  rebin(fullSpectrum(), 4),
];
const CUBICS = [5, -40].map((offset) => ({
  ...fullSpectrum(),
  calibration: { coefficientsKev: [offset, 3, -1e-4, 2e-6] },
}));

const saveAll = (format, spectra = SPECTRA) =>
  spectra.map((spectrum, index) => {
    const path = join(folder, `${index}.${format}`);
    writeFileSync(path, writeSpectrum(spectrum, format));
    return path;
  });

const PYMCA = `
import json, sys
from PyMca5.PyMcaIO.specfilewrapper import Specfile
def read(path):
    file = Specfile(path)
    scan = file[len(file) - 1]
    terms = [float(term) for line in scan.header("@CALIB") for term in line.split()[1:3]]
    return {"counts": scan.mca(scan.nbmca()).tolist(), "terms": terms}
print(json.dumps([read(path) for path in sys.argv[1:]]))
`;
const pymca = (paths) =>
  JSON.parse(
    execFileSync("/usr/bin/python3", ["-c", PYMCA, ...paths], { encoding: "utf8", maxBuffer: 2 ** 26 }),
  );

const validate = (paths) =>
  spawnSync("xmllint", ["--noout", "--nonet", "--schema", samplePath("n42.xsd"), ...paths], {
    encoding: "utf8",
  });

test("every N42 file is valid by the standard's schema", () => {
  const paths = saveAll("n42", [...SPECTRA, ...CUBICS]);
  expect(validate(paths).stderr.trim().split("\n")).toEqual(paths.map((path) => `${path} validates`));
});

test("every plot is well-formed XML", () => {
  expect(spawnSync("xmllint", ["--noout", "--nonet", ...saveAll("svg")], { encoding: "utf8" })).toMatchObject(
    { status: 0, stderr: "" },
  );
});

test("PyMca opens every .mca file with the same counts and calibration", () => {
  const opened = pymca(saveAll("mca"));
  for (const [index, { counts, calibration }] of SPECTRA.entries()) {
    expect(opened[index].counts, `spectrum ${index}`).toEqual([...counts]);
    // PyMca gives six digits, in the file's own unit.
    const scale = /\beV/.test(calibration?.label ?? "") ? 1000 : 1;
    const terms = calibration?.coefficientsKev.map((kev) =>
      expect.closeTo(Number((kev * scale).toPrecision(6)), 9),
    );
    expect(opened[index].terms, `spectrum ${index}`).toEqual(terms ?? []);
  }
});

test("PyMca finds in a copy the calibration that it finds in the real file", () => {
  const calibrated = SAMPLES.flatMap((_, index) => (SPECTRA[index].calibration ? [index] : []));
  const copies = saveAll("mca");
  expect(calibrated.length).toBeGreaterThan(5);
  expect(pymca(calibrated.map((index) => copies[index]))).toEqual(
    pymca(calibrated.map((index) => samplePath(SAMPLES[index]))),
  );
});

test.each(["spe", "msa", "csv"])("PyMca opens every %s file with the same counts", (format) => {
  const opened = pymca(saveAll(format));
  for (const [index, { counts, variances }] of SPECTRA.entries()) {
    // A CSV file's last column is then the variance.
    if (!(variances && format === "csv"))
      expect(opened[index].counts, `spectrum ${index}`).toEqual([...counts]);
  }
});
