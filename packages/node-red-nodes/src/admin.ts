import { checkConfig } from "@dppkit/config-dsl";
import { discover } from "@dppkit/core";
import { describeDevice } from "@dppkit/protocol";
import { hardwarePlugins } from "@dppkit/transports";
import { isRecord } from "./declarations/fields";
import { CONFIGURE } from "./declarations/nodes";
import { type AdminReplies, adminPath } from "./declarations/routes";
import { policyOf, readConfigFile } from "./files/read";
import type { Red } from "./runtime/node-red";

async function findDevices({ settings }: Red): Promise<AdminReplies["discover"]> {
  const { schemes, ...where } = settings.dppkit?.discovery ?? {};
  const plugins = hardwarePlugins({ udp: where }).filter(({ scheme }) => schemes?.includes(scheme) ?? true);
  const { devices, failures } = await discover(plugins);
  return {
    devices: devices.map(({ address, model, serialNumber, description, inUse, problem }) => ({
      address,
      kind: model && (model === "minix2" ? "tube" : "detector"),
      title: model && describeDevice({ model, serialNumber }),
      description,
      inUse,
      problem,
    })),
    failures: failures.map(({ scheme, error }) => `${scheme}: ${error.message}`),
  };
}

/** What the editor asks of the runtime. Each route sends packets or reads files, so each needs write rights. */
export function registerAdminRoutes(RED: Red): void {
  function route<Name extends keyof AdminReplies>(
    name: Name,
    answer: (body: Record<string, unknown>) => Promise<AdminReplies[Name]>,
  ): void {
    RED.httpAdmin.post(
      `/${adminPath(name)}`,
      RED.auth.needsPermission("dppkit.write"),
      ({ body }, response) => {
        answer(isRecord(body) ? body : {}).then(
          (reply) => response.json(reply),
          (error: Error) => response.status(400).json({ message: error.message }),
        );
      },
    );
  }

  // Two searches at once would each find the other holding the USB devices.
  let search: Promise<AdminReplies["discover"]> | undefined;
  route("discover", () => {
    search ??= findDevices(RED).finally(() => {
      search = undefined;
    });
    return search;
  });

  route("check-config", async ({ configFile, model, unknown = "refuse" }) => {
    const policy = policyOf(CONFIGURE.fields.unknown.parse(unknown));
    const file = await readConfigFile(RED, CONFIGURE.fields.configFile.parse(configFile), policy);
    return { problems: checkConfig(file, { model: CONFIGURE.fields.model.parse(model) }) };
  });
}
