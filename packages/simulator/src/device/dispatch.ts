import {
  type InvalidRequest,
  REQUESTS,
  type Request,
  versionAtLeast,
  whyUnsupported,
} from "@dppkit/protocol";
import { type Answer, type Arrival, ack, type Firmware } from "./firmware";

/** Answers what every model answers alike, and passes the rest to the firmware. */
export function dispatch(firmware: Firmware, request: Request | InvalidRequest, arrival: Arrival): Answer {
  if (request.type === "invalid" || request.type === "ackTest") return ack(request.data);
  if (request.type === "echo") return { type: "echo", data: request.data };

  const { identity } = firmware;
  if (whyUnsupported(request.type, identity)) {
    // §4.3.15: firmware still knows a request whose logic has been taken out of the FPGA.
    const { models, removedIn } = REQUESTS[request.type];
    const dropped =
      models.includes(identity.model) && removedIn && versionAtLeast(identity.firmware, removedIn);
    return ack(dropped ? "fpgaUnsupported" : "pidError");
  }
  firmware.catchUp?.();
  const handler = firmware.handlers[request.type] as
    | ((data: unknown, arrival: Arrival) => Answer)
    | undefined;
  return handler?.(request.data, arrival) ?? ack("pidError");
}
