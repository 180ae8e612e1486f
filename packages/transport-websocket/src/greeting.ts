/**
 * The server's first message, and its only text. After one without `error`, each binary message from the client
 * is one request, and each from the server holds pieces of the device's replies, as `joinPieces` joins them.
 */
export interface Greeting {
  version: 1;
  /** The server has used up the device's reboot flag. */
  sawReboot?: boolean;
  error?: { code: string; message: string };
}

/** In a socket's address, `datagrams=0` says that the far side never doubles or swaps a piece of a reply. */
export const DATAGRAMS = "datagrams";
