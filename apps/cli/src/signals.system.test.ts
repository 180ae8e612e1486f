import { existsSync, readFileSync } from "node:fs";
import { simulateTube } from "@dppkit/simulator";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { describe, expect, test, vi } from "vitest";
import { ptyAdapter } from "../../../tooling/testing/pty";
import { scratchFolder } from "../../../tooling/testing/scratch";
import { started } from "../../../tooling/testing/started";
import { CLI } from "../../../tooling/testing/workspace";

/** Runs a program on a terminal, and prints its process id first. */
const ON_A_PTY =
  "import pty, sys, os; sys.exit(os.waitstatus_to_exitcode(pty.spawn(['sh', '-c', 'echo pid $$; exec \"$@\"', 'sh', *sys.argv[1:]])) & 255)";

/** Runs a shell's line on a terminal, closes that once a file exists, and prints how the line ended. */
const CLOSING_PTY = `import contextlib, os, pty, sys, time
pid, fd = pty.fork()
if pid == 0: os.execvp("sh", ["sh", "-c", *sys.argv[2:]])
os.set_blocking(fd, False)
while not os.path.exists(sys.argv[1]):
    time.sleep(0.02)
    with contextlib.suppress(OSError): os.read(fd, 65536)
os.close(fd)
print("status", os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))`;

test.each([
  ["ends a run, which is saved", 'exec "$@" --time 600', "130", true],
  ["leaves a run under nohup", 'exec nohup "$@" --counts 300000 >/dev/null', "0", false],
  ["leaves a run that has it only as input", 'exec "$@" --counts 300000 >/dev/null 2>&1', "0", false],
])("closing the terminal %s", async (_, line, status, isCutShort) => {
  const path = scratchFolder();
  const command = [process.execPath, CLI, "acquire", "-d", "sim:?rate=100000", "-o", path("x.mca")];
  const sign = path(isCutShort ? "x.checkpoint.mca" : ".x.mca.resume");
  const terminal = started("/usr/bin/python3", ["-c", CLOSING_PTY, sign, line, "sh", ...command]);
  expect((await terminal.printed(/status (\S+)\n/))[1]).toBe(status);
  const { warnings = [] } = readSpectrum(readFileSync(path("x.mca")));
  expect(warnings.some(({ code }) => code === "INTERRUPTED")).toBe(isCutShort);
});

describe("on a terminal, with a tube on a serial line", () => {
  async function exposing(...command: string[]) {
    const tube = simulateTube({ lastOn: new Date() });
    const { path } = await ptyAdapter(tube);
    const args = [...command, `serial:${path}`, "--kv", "30", "--ua", "20", "--time", "600"];
    const terminal = started("/usr/bin/python3", ["-c", ON_A_PTY, process.execPath, CLI, ...args]);
    const pid = Number((await terminal.printed(/pid (\d+)/))[1]);
    await terminal.printed(/\[y\/N\]/);
    expect(tube.periods).toEqual([]);
    terminal.child.stdin.write("y\n");
    await vi.waitUntil(() => tube.on && tube.clock.now() > tube.periods[0].startMs + 1500, 60_000);
    /** How long after the signal the tube went off, and why. */
    async function after(send: () => unknown) {
      const sentMs = tube.clock.now();
      send();
      await vi.waitUntil(() => !tube.on, 60_000);
      const [{ endMs, endedBy }, ...later] = tube.periods;
      return { delayMs: endMs - sentMs, endedBy, later, status: await terminal.ended };
    }
    return { pid, terminal, after, path };
  }

  // The limit is the safety promise itself, and many times what the program takes.
  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s turns it off within half a second", async (signal) => {
    const { pid, after } = await exposing("tube", "expose", "-d");
    const { delayMs, ...outcome } = await after(() => process.kill(pid, signal));
    console.log(`${signal}: off after ${delayMs.toFixed(0)} ms`);
    expect(outcome).toEqual({ endedBy: "command", later: [], status: 130 });
    expect(delayMs).toBeLessThan(500);
  });

  test("after SIGKILL its watchdog turns it off", async () => {
    const { pid, after } = await exposing("tube", "expose", "-d");
    const { delayMs, endedBy } = await after(() => process.kill(pid, "SIGKILL"));
    expect(endedBy).toBe("noCommunication");
    expect(delayMs).toBeLessThan(3500);
  });

  test("another dppkit can turn it off", async () => {
    const { terminal, after, path } = await exposing("tube", "expose", "-d");
    const other = started(process.execPath, [CLI, "tube", "off", "-d", `serial:${path}`]);
    expect(await after(() => undefined)).toMatchObject({ endedBy: "command", later: [], status: 1 });
    await Promise.all([
      other.printed(/Mini-X2 2001 is off/),
      terminal.printed(/turned off by another program/),
    ]);
    expect(await other.ended).toBe(0);
  });

  test("Ctrl-C in an XRF measurement turns it off, and saves the counts", async () => {
    const file = scratchFolder()("xrf.mca");
    const { terminal, after } = await exposing("acquire", "-d", "sim:", "-o", file, "--tube");
    await terminal.printed(/dead/);
    expect(await after(() => terminal.child.stdin.write("\x03"))).toMatchObject({
      endedBy: "command",
      status: 130,
    });
    expect(existsSync(file) && readSpectrum(readFileSync(file)).tube).toEqual({
      voltageKv: 30,
      currentUa: 20,
    });
  });
});
