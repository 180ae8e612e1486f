// The entry of the polling thread, which is bundled apart from the nodes.
import { openLink, resolveAddress } from "@dppkit/core";
import { serveListMode } from "@dppkit/listmode/node";
import { hardwarePlugins } from "@dppkit/transports";

serveListMode((address: string, signal) =>
  openLink(resolveAddress(address, hardwarePlugins(), { kind: "detector" }), { signal }),
);
