import type { Clock, Transport } from "@dppkit/core";
import { simulateDetector } from "@dppkit/simulator";
import { requestSerialPort, webSerial } from "@dppkit/transport-serial/web";
import { requestUsbDevice, webUsb } from "@dppkit/transport-usb/web";
import { websocket } from "@dppkit/transport-websocket";
import type { Route } from "./state";

/** The address of the detector that `dppkit ui` serves with this page, if there is one. */
export const SERVED = new URLSearchParams(location.search).get("device") ?? undefined;

/** A browser forgets a device that has no USB serial number when it is unplugged. The link finds it once it is allowed. */
export async function allowAgain({ kind }: Route): Promise<void> {
  await (kind === "usb" ? requestUsbDevice() : requestSerialPort());
}

/** With `choose`, the browser asks which device. It gives nothing if the user chooses none. */
export async function transportFor(
  route: Route,
  choose: boolean,
  clock: Clock,
): Promise<[Transport, Route] | undefined> {
  const timed = (transport: Transport): Transport => Object.assign(transport, { clock });
  if (route.kind === "usb") {
    const device = choose ? await requestUsbDevice() : undefined;
    return choose && !device
      ? undefined
      : [timed(webUsb({ device, serialNumber: route.serialNumber })), route];
  }
  if (route.kind === "serial") {
    const port = choose ? await requestSerialPort() : undefined;
    const found = { ...route, adapter: port?.getInfo() ?? route.adapter };
    return choose && !port ? undefined : [timed(webSerial({ ...found, port })), found];
  }
  if (route.kind === "simulator")
    return [simulateDetector({ clock, serialNumber: 10_001, seed: Date.now() % 2 ** 31 }).transport(), route];
  return [timed(websocket({ url: `ws://${location.host}/device${location.search}` })), route];
}
