import { openLink } from "@dppkit/core";

/** §4.1.40: a new rate takes effect at the next power-up. */
export async function setTo(baudRate, device) {
  const link = await openLink(device.transport());
  await link.request({ type: "setBaudRate", data: baudRate });
  await link.close();
  device.reboot();
  return device;
}
