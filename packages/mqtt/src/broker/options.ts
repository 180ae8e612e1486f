import { X509Certificate } from "node:crypto";
import { createSecureContext } from "node:tls";
import { DppError } from "@dppkit/core";
import type { IClientOptions } from "mqtt";
import { messageOf } from "../notice";

/** How to reach the broker. It must speak MQTT 5. */
export interface BrokerOptions {
  /** `mqtt://HOST[:PORT]`, or `mqtts://` for TLS. One that holds a user name or a password is refused. */
  url: string;
  username?: string;
  password?: string;
  /** In PEM: the authority that signed the broker's certificate, in place of those that Node trusts. */
  ca?: string;
  /** In PEM, with `key`: a certificate to show to the broker. */
  cert?: string;
  key?: string;
  /** The first levels of every topic. The default is `dppkit`. */
  prefix?: string;
}

/** Checked options. Only `url` is fit to print. */
export interface BrokerAddress {
  url: string;
  client: IClientOptions;
}

/** No message here quotes the URL or has a cause that does: a mistyped one may hold a password anywhere. */
function refuse(message: string): never {
  throw new DppError("usage", "INVALID_BROKER", message);
}

function checkTls({ ca, cert, key }: BrokerOptions): void {
  if ((cert === undefined) !== (key === undefined)) refuse("Give a certificate and its key together.");
  try {
    // Node takes any text for an authority, and then trusts nobody.
    if (ca !== undefined) new X509Certificate(ca);
  } catch {
    refuse('The authority is not a certificate in PEM, which has a "BEGIN CERTIFICATE" line.');
  }
  try {
    if (cert !== undefined) createSecureContext({ cert, key });
  } catch (error) {
    refuse(`The certificate and key must be a pair in PEM, with no passphrase (${messageOf(error)}).`);
  }
}

export function brokerAddress(options: BrokerOptions): BrokerAddress {
  const { username, password, ca, cert, key } = options;
  const text = options.url.trim();
  if (text.includes("@")) {
    refuse(
      "The broker's URL holds credentials, which other users of a host can see. Give the user name and the password apart from it.",
    );
  }
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const secure = url?.protocol === "mqtts:";
  const extras = url && `${url.pathname.replace(/^\/$/, "")}${url.search}${url.hash}`;
  if (!url?.hostname || extras || url.port === "0" || !(secure || url.protocol === "mqtt:"))
    refuse("The broker's URL must be mqtt://HOST[:PORT], or mqtts://HOST[:PORT] for TLS.");
  if (!secure && (ca ?? cert ?? key) !== undefined)
    refuse("Certificates are for TLS. Begin the broker's URL with mqtts://.");
  if (password !== undefined && !username) refuse("A password needs a user name.");
  if ([username, password].some((field) => Buffer.byteLength(field ?? "") > 0xffff))
    refuse("The user name or the password is longer than MQTT's limit of 65,535 bytes.");
  checkTls(options);
  const port = Number(url.port || (secure ? 8883 : 1883));
  return {
    url: `${url.protocol}//${url.hostname}:${port}`,
    client: {
      protocol: secure ? "mqtts" : "mqtt",
      host: url.hostname.replace(/^\[|\]$/g, ""),
      port,
      username,
      // With DEBUG set, the client would print its CONNECT packet, and its encoder every string.
      password: password === undefined ? undefined : Buffer.from(password),
      log: () => undefined,
      ca,
      cert,
      key,
    },
  };
}
