import { openDetector } from "@dppkit/detector";
import { simulateDetector } from "@dppkit/simulator";
import { toSpectrumJson } from "@dppkit/spectrum";
import { beforeAll, expect, test } from "vitest";
import { scratchFolder } from "../../../../tooling/testing/scratch";
import { DETECTOR, deploy, expectPlainJson, until } from "../../testing/flow";

let steel: ReturnType<typeof toSpectrumJson>;
const total = ({ counts }) => counts.reduce((sum, count) => sum + count);
const calibrated = () => ({ ...steel, calibration: { coefficientsKev: [0, 0.01958] } });

beforeAll(async () => {
  await using detector = await openDetector(simulateDetector({ speed: 100 }).transport());
  steel = toSpectrumJson(await detector.acquire({ timeS: 10 }));
});

test("a calibration by names is kept for its detector, and identify and fit give flat rows", async () => {
  const flow = await deploy({
    axis: { is: "calibrate", source: "named", names: "Fe, Cr Ni", keep: true, to: { spectrum: ["id", "n"] } },
    id: { is: "identify" },
    n: { is: "fit", names: "fe, Pb" },
    run: { is: "acquire", timeS: "1" },
  });
  flow.send("axis", { payload: steel });
  const [named, rates] = [(await flow.next("id", "row")).payload, (await flow.next("n", "row")).payload];
  expect(named).toMatchObject({ time: steel.startTime, sure: expect.stringMatching(/^Fe, Cr/) });
  expect(Object.keys(rates).slice(3)).toEqual(["Fe", "Fe_uncertainty", "Pb", "Pb_uncertainty"]);
  expect([rates.Fe > 1000, Math.abs(rates.Pb) < 5 * rates.Pb_uncertainty]).toEqual([true, true]);
  expectPlainJson((await flow.next("n", "spectrum")).fitted);
  const { payload } = await flow.ask("run", "result");
  expect(payload.calibration.coefficientsKev[1]).toBeCloseTo(0.01958, 3);
});

test.each([
  { is: "roi", regions: [{ low: 10, high: 9000 }] },
  { is: "calibrate", source: "named", names: "Xx" },
  { is: "identify" },
  { is: "fit" },
  { is: "rebin", factor: "5000" },
  { is: "subtract" },
])("a failed $is passes the spectrum on, and reports why", async (node) => {
  const flow = await deploy({ n: node });
  const { message } = await flow.failure("n", { payload: steel });
  const { payload, problems } = await flow.next("n", "spectrum");
  expect(payload.counts).toEqual(steel.counts);
  expect(message).toContain(problems[0].message);
});

test("one region out of range leaves the others measured", async () => {
  const regions = [
    { name: "far", low: 10, high: 9000 },
    { name: "Fe", low: 315, high: 341 },
  ];
  const flow = await deploy({ n: { is: "roi", regions } });
  expect((await flow.ask("n", "row", { payload: steel })).payload).toMatchObject({
    far: null,
    Fe: expect.any(Number),
  });
});

test("sum, rebin and subtract keep the arithmetic exact", async () => {
  const flow = await deploy({
    add: { is: "sum", count: "2", to: { spectrum: ["half"] } },
    half: { is: "rebin" },
    less: { is: "subtract" },
  });
  for (const run of [
    { state: "running" },
    { id: "a" },
    { id: "a", repeated: true },
    { id: "b", repeated: true },
  ])
    flow.send("add", { payload: steel, run });
  const { payload, summed } = await flow.next("half", "spectrum");
  expect([summed, payload.counts.length, total(payload)]).toEqual([2, 1024, 2 * total(steel)]);
  flow.send("add", { action: "flush" });
  flow.send("less", { payload: steel, action: "background" });
  expect(total((await flow.ask("less", "spectrum", { payload: steel })).payload)).toBe(0);
  expect(flow.seen("add", "spectrum")).toHaveLength(1);
});

test("what goes into an archive comes back as a sum and a trend, and a repeated frame counts once", async () => {
  const folder = scratchFolder()();
  const flow = await deploy({
    run: { is: "acquire", timeS: "2", gapless: true, repeat: "3", to: { result: ["n"] } },
    n: { is: "archive-out", folder },
    sum: { is: "archive-in", folder, query: "sum" },
    trend: { is: "archive-in", folder, windows: "315-341" },
  });
  expect((await flow.ask("trend", "answer")).payload).toEqual([]);
  flow.send("run");
  await until(() => expect(flow.seen("n", "stored")).toHaveLength(3));
  flow.send("n", flow.seen("run", "result")[0]);
  await until(() => expect(flow.seen("n", "stored")).toHaveLength(4));
  const { payload } = await flow.ask("sum", "answer");
  expect(payload.counts).toEqual([...flow.simulator.detector(DETECTOR).truth.acceptedCounts]);
  const [point] = (await flow.ask("trend", "answer")).payload;
  expect(point).toMatchObject({
    time: expect.any(String),
    total: expect.any(Number),
    "315-341": expect.any(Number),
  });
  await flow.stop();
});

test("an alarm is unknown at first, after a stop, a loss, a failed fit and a silence", async () => {
  const flow = await deploy({
    rates: { is: "fit", names: "Fe", to: { row: ["n"] } },
    n: { is: "alarm", quantity: "Fe", limit: "100", timeoutS: "1" },
  });
  const change = async (id, msg) => (await flow.ask(id, "change", msg)).alarm;
  expect((await flow.next("n", "change")).alarm).toBe(null);
  for (const [id, cause] of [
    ["n", { payload: { Fe: 1 }, run: { state: "stopped" } }],
    ["n", { payload: { state: "offline" } }],
    ["rates", { payload: steel }],
    [
      "rates",
      { payload: { ...calibrated(), warnings: [{ code: "GAIN_CHANGED", message: "Calibrate again." }] } },
    ],
  ]) {
    expect(await change("n", { payload: { Fe: 1 } })).toBe(false);
    flow.send(id, cause);
    expect((await flow.next("n", "change")).alarm).toBe(null);
  }
  flow.send("n", { payload: { Fe: 1 }, run: { state: "done", repeated: true } });
  flow.send("rates", { payload: calibrated() });
  expect((await flow.next("n", "change")).alarm).toBe(true);
  expect((await flow.next("n", "change")).reading.reason).toMatch(/No new reading/);
});
