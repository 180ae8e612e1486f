// Runs in the guest, on the built packages: `node scenarios.js NAME`. The last line is the result, as JSON.
// A line that begins with @ asks the host to do something to the detector.
import { spawnSync } from "node:child_process";
import { type Link, type LinkEvent, openLink } from "@dppkit/core";
import { checkConformance } from "@dppkit/core/conformance";
import { usb } from "@dppkit/transport-usb";
import { type WebUsb, webUsb } from "@dppkit/transport-usb/web";
import { WebUSB } from "usb";

/** An emulated processor on a busy host can be very slow. */
const timeoutMs = 10_000;

const tell = (action: string) => (): void => console.log(`@${action}`);

async function echoes(link: Link, count: number): Promise<number> {
  let intact = 0;
  for (let index = 0; index < count; index++) {
    const data = new TextEncoder().encode(`${link.identity.model} ${index}`);
    if (Buffer.from(data).equals(await link.request({ type: "echo", data }))) intact++;
  }
  return intact;
}

const SCENARIOS: Record<string, () => Promise<unknown>> = {
  conformance: () =>
    checkConformance(usb({ kind: "detector" }), {
      timeoutMs,
      reconfigure: true,
      cable: { unplug: tell("unplug"), plug: tell("plug") },
    }),

  /** The `usb` package's WebUSB class stands in for the browser's, on the same kernel. */
  webConformance: () =>
    checkConformance(webUsb({ kind: "detector", usb: new WebUSB({ allowAllDevices: true }) as WebUsb }), {
      timeoutMs,
      reconfigure: true,
      cable: { unplug: tell("unplug"), plug: tell("plug") },
    }),

  /** Both are opened at once and used at once, and the tube is still used while the detector restarts. */
  async sideBySide() {
    const [detector, tube] = await Promise.all([
      openLink(usb({ kind: "detector" }), { timeoutMs }),
      openLink(usb({ kind: "tube" }), { timeoutMs }),
    ]);
    const intact = await Promise.all([echoes(detector, 50), echoes(tube, 50)]);
    const events: string[] = [];
    const name = (event: LinkEvent): string => (event.type === "state" ? event.state : event.type);
    const back = new Promise((resolve) =>
      detector.subscribe((event) => {
        events.push(name(event));
        if (name(event) === "reconnecting") tell("plug")();
        if (name(event) === "connected") resolve(undefined);
      }),
    );
    tell("reboot")();
    intact.push(await echoes(tube, 50));
    await back;
    intact.push(await echoes(detector, 50));
    await Promise.all([detector.close(), tube.close()]);
    return { models: [detector.identity.model, tube.identity.model], intact, events };
  },

  async stalls() {
    const link = await openLink(usb({ kind: "detector" }), { timeoutMs });
    const events: LinkEvent[] = [];
    link.subscribe((event) => events.push(event));
    // The host stalls both endpoints when this request reaches the detector.
    await link.request({ type: "armScope" });
    const result = { intact: await echoes(link, 5), events: [...events] };
    await link.close();
    return result;
  },

  /** Runs the rest of the command line while this process has the detector. */
  async holding() {
    const link = await openLink(usb({ kind: "detector" }), { timeoutMs });
    spawnSync("sh", ["-c", process.argv.slice(3).join(" ")], { stdio: "inherit", env: process.env });
    const intact = await echoes(link, 5);
    await link.close();
    return { intact };
  },
};

const scenario = SCENARIOS[process.argv[2] ?? ""];
if (!scenario) throw new Error(`Name one of: ${Object.keys(SCENARIOS).join(", ")}.`);
console.log(JSON.stringify(await scenario()));
