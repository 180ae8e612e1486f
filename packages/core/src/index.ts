export { DppError, type ErrorKind, isDppError } from "@dppkit/protocol";
export { abortable, type Clock, sleep, systemClock, withSignals } from "./clock";
export { RefusedError, wrongDevice } from "./errors";
export { type BareConnection, type Identification, identify } from "./identify";
export { openLink } from "./link";
export type { Link, LinkEvent, LinkOptions, LinkState, Requester, RequestOptions } from "./link-types";
export {
  type DiscoveredDevice,
  type Discovery,
  discover,
  resolveAddress,
  type TransportPlugin,
} from "./plugins";
export { formatTrace, type TraceEntry } from "./trace";
export type { Connection, ConnectOptions, DeviceKind, Transport } from "./transport";
export { isTubeActive } from "./tube";
export { reportWorkUnder, watchWorkUnder } from "./watched-signal";
