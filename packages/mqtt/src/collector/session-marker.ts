import type { BrokerConnection } from "../broker/connection";
import { type Topics, topicsUnder } from "../messages/topics";
import type { Notify } from "../notice";

const PREFIX_IN_FILTER = /^(?:\$share\/[^/]+\/)?(.+)\/v1\/detectors\/\+\/frame$/;

/** Tells the gateways that frames will wait in this session. The broker retains that, and loses it with its sessions. */
export async function announce(
  connection: BrokerConnection,
  topics: Topics,
  { name, group }: { name: string; group?: string },
  notify: Notify,
): Promise<void> {
  const topic = topics.collectorSession(name);
  const marker = { format: "dppkit-collector-session", version: 1, collector: name, group };
  const delivery = await connection.publish(topic, JSON.stringify(marker), true);
  if (delivery.outcome !== "refused") return;
  const message = `The broker refuses ${topic} (${delivery.why}), so gateways will keep their frames and fill their spools. Let this client write to it.`;
  notify({ level: "warning", code: "SESSION_NOT_ANNOUNCED", message });
}

/** Ends a subscription. The gateways hear of it first, so that they let go of no frame that would find nobody. */
export async function withdraw(connection: BrokerConnection, name: string, filter: string): Promise<void> {
  const [, prefix] = PREFIX_IN_FILTER.exec(filter) ?? [];
  if (prefix) await connection.publish(topicsUnder(prefix).collectorSession(name), "", true);
  await connection.unsubscribe(filter);
}
