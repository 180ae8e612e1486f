import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { simulateDetector } from "@dppkit/simulator";
import { readMca } from "@dppkit/spectrum";
import { expect, test } from "vitest";
import { dppkit, scratchFolder } from "../../../testing/cli";

/** Slow enough for the FIFO to hold a whole run, however busy the computer is. */
function bench(options = {}) {
  const device = simulateDetector({ rateCps: 200, ...options });
  const plugins = [{ scheme: "sim", usage: "sim:", resolve: () => device.transport() }];
  const file = scratchFolder();
  const record = (more = [], io = {}) =>
    dppkit(["listmode", "record", "-d", "sim:", "--time", "0.3", "-o", file("run.dppl"), ...more], {
      plugins,
      ...io,
    });
  const convert = (name, ...more) => dppkit(["listmode", "export", file("run.dppl"), file(name), ...more]);
  return { device, file, record, convert };
}

test("records, and exports the events and the device's own spectrum", async () => {
  const { device, file, record, convert } = bench();
  const recorded = await record(["--json", "--clock", "1000"]);
  const { acceptedTotal, counts } = device.truth;
  expect(recorded.json()).toMatchObject({
    acceptedCount: acceptedTotal,
    gapCount: 0,
    format: { clockNs: 1000 },
  });
  expect(recorded.stderr).toMatch(/events, [\d,]+ counts\/s, no loss/);

  expect((await convert("run.mca")).stdout).toContain(`${acceptedTotal} events, no loss`);
  expect(readMca(readFileSync(file("run.mca"))).counts).toEqual(counts);
  await convert("run.csv");
  expect(readFileSync(file("run.csv"), "utf8").split("\n")).toHaveLength(acceptedTotal + 2);
  await convert("spectrum.csv", "--spectrum", "--channels", "16");
  expect(readFileSync(file("spectrum.csv"), "utf8")).toMatch(/^15,\d+\s*$/m);
  await convert("run.parquet");
  expect(readFileSync(file("run.parquet"), "latin1")).toMatch(/^PAR1.*PAR1$/s);
});

test("tells of a loss, on the display and afterwards", async () => {
  const { record } = bench({ rateCps: 50_000, faults: { late: 1, lateMs: 40 } });
  const { status, stdout, stderr } = await record([], { tty: true });
  expect(status).toBe(0);
  expect(stdout).toMatch(/gaps? \(full FIFO/);
  expect(stderr).toMatch(/█.*full FIFO.*warning: The recording marks where events were lost\. It has/s);
});

test("old firmware's 16-bit time base gets a warning, when recording and when exporting", async () => {
  const { record, convert } = bench({ firmware: "6.08.03" });
  expect((await record(["--sync", "notimetag", "--clock", "1000"])).stdout).toContain("times are 0.1% off");
  expect((await convert("run.csv")).stderr).toMatch(/warning: Firmware 6\.08\.03 has an error of 0\.1%/);
});

test("Ctrl-C keeps a whole recording", async () => {
  const { device, record, convert } = bench();
  const interrupt = new AbortController();
  const { status } = await record(["--time", "1h"], {
    signal: interrupt.signal,
    onError: () => interrupt.abort(),
  });
  expect(status).toBe(130);
  expect((await convert("run.mca", "--json")).json()).toMatchObject({
    cutOff: false,
    acceptedCount: device.truth.acceptedTotal,
    end: { reason: "stopped" },
  });
});

test("--force replaces a file only with a run that reached its time", async () => {
  const { file, record } = bench();
  writeFileSync(file("run.dppl"), "complete");
  const interrupt = new AbortController();
  const early = await record(["--time", "1h", "--force"], {
    signal: interrupt.signal,
    onError: () => interrupt.abort(),
  });
  expect(early.stdout).toContain(`Saved ${file("run.partial.dppl")}`);
  expect(readFileSync(file("run.dppl"), "utf8")).toBe("complete");
  expect((await record(["--force", "--json"])).json().file).toBe(file("run.dppl"));
  expect(readFileSync(file("run.dppl"), "latin1")).toContain('"reason":"time"');
  expect(readdirSync(file()).sort()).toEqual(["run.dppl", "run.partial.dppl"]);
});

test("a recording whose folder is removed is not called saved, and is rescued", async () => {
  const { device, file, record } = bench();
  mkdirSync(file("day"));
  const { status, stdout, stderr } = await record(["-o", file("day/run.dppl")], {
    onError: () => rmSync(file("day"), { recursive: true, force: true }),
  });
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  const [, copy] = /safe in (.*)\.$/m.exec(stderr);
  const exported = await dppkit(["listmode", "export", copy, file("run.csv"), "--json"]);
  expect(exported.json().acceptedCount).toBe(device.truth.acceptedTotal);
  rmSync(dirname(copy), { recursive: true });
});

test("a file that is cut off is exported, with a warning", async () => {
  const { file, record, convert } = bench();
  await record();
  truncateSync(file("run.dppl"), readFileSync(file("run.dppl")).length - 5);
  expect(await convert("run.csv")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("is cut off"),
  });
});

test("firmware without list mode is refused by name, and no file is made", async () => {
  const { file, record } = bench({ firmware: "6.10.04" });
  expect(await record()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/6\.10\.04.*no list mode/),
  });
  expect(existsSync(file("run.dppl"))).toBe(false);
});

test("bad files and names are refused, and nothing is written", async () => {
  const { file, record, convert } = bench();
  const refused = (text) => ({ status: 2, stderr: expect.stringMatching(text) });
  expect(await convert("run.csv")).toMatchObject(refused(/no such file/));
  writeFileSync(file("run.dppl"), "<<PMCA SPECTRUM>>");
  expect(await convert("run.csv")).toMatchObject(refused(/run\.dppl: This is not a list-mode recording/));
  expect(await convert("run.xls")).toMatchObject(refused(/\.parquet \.mca/));
  expect(await record()).toMatchObject(refused(/--force/));
  expect(await record(["-o", file("run.csv")])).toMatchObject(refused(/ends in \.dppl/));
  expect(readdirSync(file())).toEqual(["run.dppl"]);
});
