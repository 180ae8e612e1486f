import type { Transport } from "@dppkit/core";
import { connectTube } from "./connect";
import { Tube } from "./tube";
import type { TubeOptions } from "./types";

/**
 * Connects to a Mini-X2, and turns it off if it is on. It refuses a pulse processor, having sent it
 * nothing but a status request.
 */
export async function openTube(transport: Transport, options: TubeOptions = {}): Promise<Tube> {
  return new Tube(await connectTube(transport, options));
}
