import { DppError } from "@dppkit/core";
import { DEVICE, typeOf } from "../declarations/nodes";
import type { Red, RedNode } from "../runtime/node-red";
import { assertKnownVersion, settingsReader } from "../runtime/settings";
import type { Devices } from "./connection";
import type { Lease, Pool } from "./pool";

/** The config node. It holds the port only while a running node uses it. */
export interface DeviceNode extends RedNode {
  lease(kind: keyof Devices): Promise<Lease>;
}

const KIND_NAMES = { detector: "a pulse processor", tube: "an X-ray tube" } as const;

export function registerDevice(RED: Red, pool: Pool): void {
  RED.nodes.registerType(typeOf(DEVICE), function (saved) {
    RED.nodes.createNode(this, saved);
    (this as DeviceNode).lease = async (wanted) => {
      assertKnownVersion(saved);
      const settings = settingsReader(RED, this, DEVICE.fields, saved);
      const { kind, address, treatAs } = await settings("kind", "address", "treatAs");
      if (kind === wanted)
        return pool.lease(
          address,
          kind,
          (text) => this.warn(text),
          treatAs === "refuse" ? undefined : treatAs,
        );
      const message = `This node needs ${KIND_NAMES[wanted]}, but its device is set up as ${KIND_NAMES[kind]}. Choose another.`;
      throw new DppError("usage", "WRONG_DEVICE", message);
    };
  });
}
