import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dppkit, scratchFolder } from "../../../testing/cli";
import { openSpectrum, saveMca, TWO_PEAKS } from "../../../testing/spectrum-files";

const convert = (...args) => dppkit(["convert", ...args]);
const refused = (cause) => ({ status: 2, stderr: expect.stringContaining(cause) });

test.each(["mca", "N42", "Spe", "msa", "csv", "json"])(
  "the extension .%s picks the format",
  async (extension) => {
    const at = scratchFolder();
    const { json } = await convert(saveMca(at("a.mca")), at(`b.${extension}`), "--json");
    expect(json()).toMatchObject({ file: at(`b.${extension}`), format: extension.toLowerCase() });
    expect(openSpectrum(at(`b.${extension}`))).toMatchObject({
      counts: Uint32Array.from(TWO_PEAKS),
      liveTimeS: 9.5,
    });
  },
);

test("a plot takes a scale and a range, marks peaks, and is named for its file", async () => {
  const at = scratchFolder();
  await convert(saveMca(at("steel.mca")), at("a.svg"), "--log", "--peaks", "--range", "4-8keV");
  const svg = readFileSync(at("a.svg"), "utf8");
  expect(svg).toMatch(/<title>steel.mca<.*10³/s);
  expect(svg.match(/[\d.]+ keV/g)).toEqual(["6.00 keV"]);
});

test("a file is replaced only with --force", async () => {
  const at = scratchFolder();
  const files = [saveMca(at("a.mca")), saveMca(at("b.mca"), { counts: [1] })];
  expect(await convert(...files)).toMatchObject(refused("--force"));
  expect(openSpectrum(at("b.mca")).counts).toHaveLength(1);
  await convert(...files, "--force");
  expect(openSpectrum(at("b.mca")).counts).toHaveLength(512);
});

test("among many files, the bad ones are named and the others converted", async () => {
  const at = scratchFolder();
  writeFileSync(at("cut.mca"), "<<DATA>>\n1\n");
  const inputs = [saveMca(at("a.mca")), at("cut.mca"), at("missing.mca"), saveMca(at("run-1.5kV"))];
  const { status, stderr } = await convert(...inputs, "--to", "n42", "-o", at("out"));
  expect(readdirSync(at("out"))).toEqual(["a.n42", "run-1.5kV.n42"]);
  expect(stderr).toMatch(/cut.mca: Line 2.*missing.mca.*2 of 4 files/s);
  expect(status).toBe(2);
});

test("two inputs never share an output, even with --force or in another case", async () => {
  const at = scratchFolder();
  mkdirSync(at("x"));
  const inputs = [saveMca(at("a.mca")), saveMca(at("x/A.txt")), saveMca(at("b.mca")), at("x/../b.mca")];
  expect(await convert(...inputs, "--to", "csv", "-o", at("out"), "--force")).toMatchObject(
    refused("also be the output of"),
  );
  expect(readdirSync(at("out"))).toEqual(["b.csv"]);
});

test("no input is replaced by another's output, or by a sum", async () => {
  const at = scratchFolder();
  const inputs = [saveMca(at("a.mca")), saveMca(at("a.csv"), { liveTimeS: 1 })];
  const before = readFileSync(at("a.csv"));
  expect(await convert(...inputs, "--to", "csv", "--force")).toMatchObject(refused("one of the inputs"));
  expect(await convert(...inputs, "--sum", "-o", at("a.csv"), "--force")).toMatchObject(
    refused("one of the files to add"),
  );
  expect(readFileSync(at("a.csv"))).toEqual(before);
});

test("a folder stands for its spectra, and not for copies made of them earlier", async () => {
  const at = scratchFolder();
  expect(await convert(at(), "--to", "csv")).toMatchObject(refused("put -o before it"));
  saveMca(at("a.mca"));
  for (const format of ["csv", "spe"]) expect((await convert(at(), "--to", format)).status).toBe(0);
  expect(readdirSync(at())).toEqual(["a.csv", "a.mca", "a.spe"]);
});

test("a folder gives every spectrum in it, and names what it passes over", async () => {
  const at = scratchFolder();
  saveMca(at("a.mca"));
  await convert(at("a.mca"), at("a.n42"));
  await convert(at("a.mca"), at("a.spe"), "--rebin", "2");
  writeFileSync(at("b.TKA"), "58\n60\n3\n4\n");
  writeFileSync(at("c.txt"), "# channel counts\n0 7\n1 8\n");
  writeFileSync(at("notes.txt"), "Measured on the roof.\n");
  const { status, stderr } = await convert(at(), "--to", "json", "-o", at("out"));
  expect([status, readdirSync(at("out"))]).toEqual([0, ["a.json", "a.spe.json", "b.json", "c.json"]]);
  expect(stderr).toMatch(/a.n42: It has the same counts.*notes.txt: This is not a spectrum/s);
  expect(openSpectrum(at("out/b.json"))).toMatchObject({ counts: Uint32Array.of(0, 0, 3, 4), liveTimeS: 58 });
});

test("the reader's warnings name the input, and the writer's name the output", async () => {
  const at = scratchFolder();
  writeFileSync(at("a.csv"), "Start time,the 3rd\nchannel,counts\n0,7\n1,8\n");
  const { stderr } = await convert(at("a.csv"), at("b.n42"));
  expect(stderr).toMatch(
    /a.csv: The start time "the 3rd".*b.n42: The start time .* 1970.*b.n42: The real time .* 1 s/s,
  );
});

test("spectra are added, then a background is taken away, then channels are joined", async () => {
  const at = scratchFolder();
  const runs = [
    saveMca(at("a.mca"), { counts: [10, 20, 30, 40] }),
    saveMca(at("b.mca"), { counts: [1, 2, 3, 4] }),
  ];
  const blank = saveMca(at("blank.mca"), { counts: [1, 1, 1, 1] });
  await convert(...runs, "--sum", "--subtract", blank, "--rebin", "2", "-o", at("net.json"));
  expect(openSpectrum(at("net.json"))).toMatchObject({ counts: Uint32Array.of(29, 73), liveTimeS: 19 });
  expect(await convert(...runs, saveMca(at("long.mca")), "--sum", "-o", at("x.mca"))).toMatchObject(
    refused("long.mca: The spectra have 4 and 512"),
  );
});

test("a quadratic in a format that other programs read as a line gets a warning", async () => {
  const at = scratchFolder();
  const input = saveMca(at("a.mca"), {
    startTime: "2026-03-01T09:24:11",
    calibration: { coefficientsKev: [0, 0.02, 1e-6] },
  });
  expect((await convert(input, at("b.mca"))).stderr).toContain("quadratic");
  expect((await convert(input, at("b.n42"))).stderr).toBe("");
});

test("an interrupt stops a batch", async () => {
  const at = scratchFolder();
  const { status } = await dppkit(["convert", saveMca(at("a.mca")), "--to", "csv"], {
    signal: AbortSignal.abort(),
  });
  expect([status, readdirSync(at())]).toEqual([130, ["a.mca"]]);
});

test.each([
  [["a.mca"], "one input and one output"],
  [["a.mca", "b.mca", "c.csv"], "--to FORMAT"],
  [["a.mca", "b.mca", "--sum"], "with -o"],
  [["a.mca", "b.xlsx"], "names no format"],
  [["a.mca", "--to", "png"], "Use one of"],
  [["a.mca", "b.csv", "--range", "1-5"], ".svg plot only"],
])("%j is refused", async (args, cause) => {
  expect(await convert(...args)).toMatchObject(refused(cause));
});
