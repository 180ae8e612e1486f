import { BAUD_RATES, describeDevice } from "@dppkit/protocol";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { connect, disconnect } from "../model/connection";
import { allowAgain, SERVED } from "../model/routes";
import type { State } from "../model/state";
import { Action } from "./parts";

const WORDS = {
  none: "Not connected",
  connecting: "Connecting…",
  connected: "Connected",
  reconnecting: "Connection lost, retrying",
};

function Ways(): JSX.Element {
  const [baudRate, setBaudRate] = useState<number>(BAUD_RATES[0]);
  return (
    <>
      {SERVED && (
        <Action kind="primary" run={() => connect({ kind: "served" }, false)}>
          Connect {SERVED}
        </Action>
      )}
      <Action kind={SERVED ? undefined : "primary"} run={() => connect({ kind: "usb" }, true)}>
        Connect USB
      </Action>
      <span class="joined">
        <Action run={() => connect({ kind: "serial", baudRate }, true)}>Connect serial</Action>
        <select
          aria-label="Baud rate"
          value={baudRate}
          onChange={({ currentTarget }) => setBaudRate(Number(currentTarget.value))}
        >
          {BAUD_RATES.map((rate) => (
            <option>{rate}</option>
          ))}
        </select>
      </span>
      <Action run={() => connect({ kind: "simulator" }, false)}>Try the simulator</Action>
    </>
  );
}

export function Header({ link, route, device, isSimulated, busy }: State): JSX.Element {
  const isOpen = link === "connected" || link === "reconnecting";
  return (
    <header>
      <h1>
        dppkit <span>spectrometer</span>
      </h1>
      <p class={`link ${link}`} role="status">
        {isOpen && device && <b>{`${isSimulated ? "Simulated " : ""}${describeDevice(device)}`}</b>}{" "}
        {WORDS[link]}
      </p>
      <div class="row">
        {link === "none" && <Ways />}
        {link === "reconnecting" && (route?.kind === "usb" || route?.kind === "serial") && (
          <Action kind="primary" run={() => allowAgain(route)}>
            Choose it again
          </Action>
        )}
        {isOpen && (
          <Action disabled={Boolean(busy) && link === "connected"} run={disconnect}>
            Disconnect
          </Action>
        )}
      </div>
    </header>
  );
}
