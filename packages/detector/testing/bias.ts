import type { SimulatedDetector } from "@dppkit/simulator";

export const HPGE = { model: "px5", hardware: { hpgeOption: true } } as const;

/** Every voltage that reaches the device from now on, with its time. Off is 0. */
export function voltagesSentTo(device: SimulatedDetector) {
  const sent: { volts: number; atS: number }[] = [];
  device.onRequest(({ type, data }) => {
    if (type !== "configure" && type !== "configureVolatile") return;
    for (const [, value] of data.matchAll(/HVSE=([^;]*)/g))
      sent.push({ volts: Number(value) || 0, atS: device.clock.now() / 1000 });
  });
  return sent;
}

/** The steps that are larger than a fifth of a second's worth, or come sooner than the rate allows. */
export function tooFast(from: { volts: number; atS: number }, steps: (typeof from)[], vPerS: number) {
  return steps.filter(({ volts, atS }, at) => {
    const before = steps[at - 1] ?? from;
    const moveV = Math.abs(volts - before.volts);
    return moveV > Math.max(1, vPerS / 5) || moveV > vPerS * (atS - before.atS) + 1e-6;
  });
}
