import { DppError } from "@dppkit/core";
import { type Declaration, typeOf } from "../declarations/nodes";
import type { Devices } from "../device/connection";
import { DeviceHandle } from "../device/handle";
import { actionOf } from "./actions";
import { Indicator } from "./indicator";
import type { Message, Red, RedNode, Saved, Send } from "./node-red";
import { assertKnownVersion, type ReadSettings, settingsReader } from "./settings";

type Action<D extends Declaration> = D extends { actions: readonly (infer A)[] } ? A : undefined;
type Emit<D extends Declaration> = (output: D["outputs"][number], properties: Message) => void;

/** What a deployed node has to work with. */
export interface Context<D extends Declaration> {
  readonly RED: Red;
  readonly node: RedNode;
  readonly indicator: Indicator;
  /** Aborts when the node is redeployed or Node-RED stops. */
  readonly closing: AbortSignal;
  /** While closing: the node was deleted or disabled, and will not be back. */
  isRemoved(): boolean;
  readonly device: D extends { device: infer Kind extends keyof Devices } ? DeviceHandle<Kind> : undefined;
  /** The form alone. */
  readonly settings: ReadSettings<D["fields"]>;
  /** Sends a message that answers no input. */
  readonly send: Emit<D>;
  /** Work that answers no input. Closing waits for it, and its failure goes to the Catch nodes. */
  background(work: () => Promise<void>): void;
}

/** One incoming message. */
export interface Input<D extends Declaration> {
  readonly msg: Message;
  readonly action: Action<D>;
  /** What the node passes on of the message. */
  readonly passed: Message;
  /** The form, with the message's overrides. */
  readonly settings: ReadSettings<D["fields"]>;
  /** Sends a copy of the message with these properties. */
  readonly send: Emit<D>;
}

type Handler<D extends Declaration> = (input: Input<D>) => Promise<void>;

/** What steered this node is left out of what it sends, so that it cannot steer the next by accident. */
function withoutControls({ actions, fields }: Declaration, msg: Message): Message {
  const isControl = (name: string): boolean =>
    name === "action" ? actions !== undefined : Object.hasOwn(fields, name) && !fields[name]?.fixed;
  return Object.fromEntries(Object.entries(msg).filter(([name]) => !isControl(name)));
}

function deploy<D extends Declaration>(
  RED: Red,
  node: RedNode,
  saved: Saved,
  declaration: D,
  start: (context: Context<D>) => Handler<D>,
): void {
  const indicator = new Indicator(RED, node);
  const closing = new AbortController();
  const running = new Set<Promise<void>>();
  let device: DeviceHandle<keyof Devices> | undefined;
  let removed = false;

  function track(work: () => Promise<void>, done: (error?: unknown) => void): void {
    const task: Promise<void> = work()
      .then(
        () => done(),
        (error: unknown) => {
          if (closing.signal.aborted && error === closing.signal.reason) return done();
          indicator.fail(error);
          done(error);
        },
      )
      .finally(() => running.delete(task));
    running.add(task);
  }

  function emitter(send: Send, base: Message): Emit<D> {
    return (output, properties) => {
      const kept = Object.entries(base).filter(([name]) => !(name in properties));
      const msg = { ...RED.util.cloneMessage(Object.fromEntries(kept)), ...properties };
      send(declaration.outputs.map((name) => (name === output ? msg : null)));
    };
  }

  let handle: Handler<D>;
  try {
    assertKnownVersion(saved);
    device = declaration.device && new DeviceHandle(RED, saved.device, declaration.device, indicator);
    handle = start({
      RED,
      node,
      indicator,
      closing: closing.signal,
      isRemoved: () => removed,
      device: device as Context<D>["device"],
      settings: settingsReader(RED, node, declaration.fields, saved),
      send: emitter((messages) => node.send(messages), {}),
      background: (work) => track(work, (error) => error && node.error(error, {})),
    });
  } catch (error) {
    indicator.fail(error);
    node.error(error);
    handle = () => Promise.reject(error);
  }

  node.on("input", (msg, send, done) =>
    track(async () => {
      closing.signal.throwIfAborted();
      const passed = withoutControls(declaration, msg);
      await handle({
        msg,
        action: actionOf(declaration, msg) as Action<D>,
        settings: settingsReader(RED, node, declaration.fields, saved, msg),
        passed,
        send: emitter(send, passed),
      });
    }, done),
  );

  node.on("close", async (isRemoved, done) => {
    removed = isRemoved;
    closing.abort(new DppError("usage", "CLOSED", "The flow was redeployed or stopped."));
    while (running.size > 0) await Promise.allSettled(running);
    await device?.release().catch((error: unknown) => node.error(error));
    node.status({});
    done();
  });
}

/** Makes a node that keeps Node-RED's conventions, from its declaration and what it does with a message. */
export function defineNode<D extends Declaration>(
  declaration: D,
  start: (context: Context<D>) => Handler<D>,
): (RED: Red) => void {
  return (RED) =>
    RED.nodes.registerType(typeOf(declaration), function (saved) {
      RED.nodes.createNode(this, saved);
      deploy(RED, this, saved, declaration, start);
    });
}
