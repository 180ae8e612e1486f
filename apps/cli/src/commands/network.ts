import type { Command } from "commander";
import type { Context } from "../context";
import { deviceOption } from "../options";
import { fields } from "../terminal/text";

interface NetworkOptions {
  device: string;
  dhcp?: boolean;
  ip?: string;
  netmask?: string;
  gateway?: string;
}

export function networkCommand(program: Command, context: Context): void {
  program
    .command("network")
    .description("show the Ethernet settings, or store new ones")
    .addOption(deviceOption())
    .option("--ip <address>", "a fixed address; this turns DHCP off unless --dhcp is given")
    .option("--netmask <mask>", "such as 255.255.255.0")
    .option("--gateway <address>", "the router")
    .option("--dhcp", "take the address from a DHCP server")
    .option("--no-dhcp", "use the fixed address")
    .action(({ device, ip, netmask, gateway, dhcp = ip === undefined ? undefined : false }: NetworkOptions) =>
      context.withDetector(device, async ({ network }) => {
        const { signal } = context;
        const before = await network.read({ signal });
        const changes = { dhcp, ipAddress: ip, netmask, gateway };
        const wanted = Object.values(changes).some((value) => value !== undefined);
        const settings = wanted ? await network.write(changes, { signal }) : before;
        context.report(settings, () =>
          fields({
            DHCP: settings.dhcp ? "on" : "off",
            "Fixed address": settings.ipAddress,
            Netmask: settings.netmask,
            Gateway: settings.gateway,
            Port: String(settings.port),
            "MAC address": settings.macAddress,
          }),
        );
        if (JSON.stringify(settings) !== JSON.stringify(before))
          context.note("Stored. If the device keeps to its old address, turn it off and on.");
      }),
    );
}
