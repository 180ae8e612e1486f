import { expect, test } from "vitest";
import { dppkit, scratchFolder } from "../../testing/cli";
import { openSpectrum, saveMca } from "../../testing/spectrum-files";

const near = (...values) => values.map((value) => expect.closeTo(value, 6));

test("points give a line with residuals, or a parabola", async () => {
  const points = ["calibrate", "0=1", "100=4", "200=6keV"];
  expect((await dppkit(points)).stdout).toMatch(/^E = 1.16667 \+ 0.025·ch keV\n.*100.00 +4 +0.3333\n/s);
  expect((await dppkit([...points, "--quadratic", "--json"])).json().coefficientsKev).toEqual(
    near(1, 0.035, -5e-5),
  );
});

test("rough channels move to a spectrum's centroids, and the saved file calibrates another", async () => {
  const at = scratchFolder();
  const spectrum = saveMca(at("a.mca"), { calibration: undefined });
  await dppkit(["calibrate", "97=11", "304=31", "--from", spectrum, "-o", at("cal.json")]);
  await dppkit(["convert", spectrum, at("b.n42"), "--calibration", at("cal.json")]);
  expect(openSpectrum(at("b.n42")).calibration.coefficientsKev).toEqual(near(1, 0.1));

  const longer = saveMca(at("c.mca"), { counts: Array(1024).fill(1) });
  const { json, stderr } = await dppkit(["inspect", longer, "--calibration", at("cal.json"), "--json"]);
  expect(json().calibration.coefficientsKev).toEqual(near(0.975, 0.05));
  expect(stderr).toContain("is for 512 channels, and the spectrum has 1024");
});

test.each([
  [["100=6,4"], "as 329.5=6.404"],
  [["100=17", "300=6"], "must rise"],
  [["100=2", "300=6", "--quadratic"], "three points"],
  [["100=2", "-o", "cal.mca"], "end the name in .json"],
  [["600=2", "--from"], "past the last"],
  [["200=2", "--from"], "no peak at channel 200"],
  [["99=2", "101=3", "--from"], "in one peak"],
])("%j is refused", async (args, cause) => {
  const from = args.at(-1) === "--from" ? [saveMca(scratchFolder()("a.mca"))] : [];
  expect(await dppkit(["calibrate", ...args, ...from])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});
