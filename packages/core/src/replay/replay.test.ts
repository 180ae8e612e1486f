import { openDetector } from "@dppkit/detector";
import { drivenClock, simulateDetector } from "@dppkit/simulator";
import { describe, expect, test } from "vitest";
import { formatTrace, openLink } from "../index";
import { replay } from "./index";

/** Runs a program on the simulator, and gives its result and its trace. */
async function record(program, { link = {}, ...options } = {}) {
  const clock = drivenClock();
  const device = simulateDetector({ clock, ...options });
  const lines = [];
  const onTrace = (entry) => lines.push(formatTrace(entry));
  return { result: await clock.run(program(device.transport(link), onTrace, device)), lines, device };
}

async function play(program, trace, options = {}) {
  const clock = drivenClock();
  const transport = replay(trace, { clock, ...options });
  const result = await clock.run(program(transport));
  transport.verify();
  return result;
}

/** A program that sends these requests, and gives each one's reply or error code. */
const sending =
  (...types) =>
  async (transport, onTrace) => {
    const link = await openLink(transport, { onTrace, reconnect: false });
    const outcomes = [];
    for (const type of types) outcomes.push(await link.request({ type }).catch(({ code }) => code));
    await link.close();
    return outcomes;
  };

async function acquire(transport, onTrace) {
  const detector = await openDetector(transport, { onTrace });
  await detector.configure({ channels: 1024 });
  const { counts, realTimeS } = await detector.acquire({ timeS: 20 });
  await detector.close();
  return { counts, realTimeS };
}

describe("a replay", () => {
  test.each([{}, { datagrams: true }, { serial: true, paced: true }])(
    "of an acquisition over %j gives the same spectrum",
    async (link) => {
      const { result, lines } = await record(acquire, { link });
      expect(result.counts.some((count) => count > 0)).toBe(true);
      expect(await play(acquire, lines.join("\n"), { datagrams: link.datagrams })).toEqual(result);
    },
  );

  test.each([1, 2, 3])("repeats every reply and every failure of a bad link (seed %i)", async (seed) => {
    const link = [{}, { datagrams: true }, { serial: true }][seed % 3];
    const program = sending(...Array(30).fill(["status", "enableMca", "spectrumAndClear"]).flat());
    const faults = { lost: 0.04, late: 0.04, corrupt: 0.04, noise: 0.04, busy: 0.04, requestLost: 0.04 };
    const { result, lines } = await record(program, { link, seed, faults });
    expect(result).toContain("OUTCOME_UNKNOWN");
    expect(await play(program, lines.join("\n"), { datagrams: link.datagrams })).toEqual(result);
  });

  test("names the line at which a program departs from the trace, stops short or runs on", async () => {
    const trace = (await record(sending("enableMca", "disableMca"))).lines.join("\n");
    await expect(play(sending("enableMca", "armScope"), trace)).rejects.toThrow(
      "Line 7 of the trace sends disableMca, but the program sent armScope.",
    );
    await expect(play(sending("enableMca"), trace)).rejects.toThrow(
      "Line 7 of the trace sends disableMca, which",
    );
    await expect(play(sending("enableMca", "disableMca", "status"), trace)).rejects.toThrow(
      "trace has ended",
    );
  });
});

describe("a trace", async () => {
  const program = sending("enableMca", "spectrumWithStatus");
  const { result, lines } = await record(program);
  const wrap = (line) => line.match(/.{1,79}/g).join("\r\n");

  test.each([
    [
      "among other output",
      ["$ dppkit acquire", ...lines.flatMap((line) => [line, "12.500 s", "123"])].join("\n"),
    ],
    ["quoted in a mail", lines.map((line) => `> > ${line}  `).join("\r\n")],
    [
      "in a coloured log",
      lines.map((line) => `Dec 21 12:00:01 pi node[12]: \x1b[31m${line}\x1b[0m`).join("\n"),
    ],
    ["in capitals", lines.join("\n").toUpperCase()],
    ["wrapped", lines.map(wrap).join("\r\n")],
    ["from PowerShell", Buffer.from(`\ufeffdppkit : ${lines.map(wrap).join("\r\n")}`, "utf16le")],
  ])("plays %s", async (_, trace) => {
    expect(await play(program, trace)).toEqual(result);
  });

  test("is refused when it is cut short, or is none", () => {
    expect(() => replay(lines.join("\n").slice(0, -10))).toThrow(`Line ${lines.length} of the trace`);
    expect(() => replay("No answer from usb:")).toThrow(expect.objectContaining({ code: "INVALID_TRACE" }));
  });
});
