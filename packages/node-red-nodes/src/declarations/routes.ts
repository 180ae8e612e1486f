import type { ConfigProblem } from "@dppkit/config-dsl";

/** A device as the editor lists it. Its texts may come from the device. */
export interface FoundDevice {
  address: string;
  kind?: "detector" | "tube";
  title?: string;
  description?: string;
  inUse?: boolean;
  problem?: string;
}

/** What each of the editor's routes answers. They are private to this package. */
export interface AdminReplies {
  discover: { devices: FoundDevice[]; failures: string[] };
  "check-config": { problems: ConfigProblem[] };
}

/** From the editor's own address, whatever `httpAdminRoot` is. */
export function adminPath(name: keyof AdminReplies): string {
  return `dppkit/${name}`;
}
