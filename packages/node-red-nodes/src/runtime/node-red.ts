// The part of Node-RED's runtime API that the nodes use. The published types are several major versions
// behind, and would bring the browser's globals into the whole workspace.

export type Message = Record<string, unknown>;

/** A node's settings as a flow stores them. */
export type Saved = Readonly<Record<string, unknown>>;

export interface Status {
  fill: "red" | "green" | "yellow" | "blue" | "grey";
  shape: "dot" | "ring";
  text: string;
}

export type Send = (messages: (Message | null)[]) => void;

export interface RedNode {
  readonly id: string;
  readonly type: string;
  /** For each output, the ids of the nodes that it is wired to. */
  readonly wires?: string[][];
  readonly _alias?: string;
  on(event: "input", listener: (msg: Message, send: Send, done: (error?: unknown) => void) => void): void;
  on(event: "close", listener: (isRemoved: boolean, done: () => void) => void): void;
  send: Send;
  status(status: Status | Record<string, never>): void;
  warn(text: string): void;
  error(error: unknown, msg?: Message): void;
}

export interface HttpResponse {
  status(code: number): HttpResponse;
  json(body: unknown): void;
}

/** The `dppkit` section of Node-RED's settings file. */
export interface SiteSettings {
  discovery?: { schemes?: string[]; hosts?: string[]; netfinderPort?: number };
}

export interface Red {
  _(key: string, values?: Record<string, unknown>): string;
  nodes: {
    createNode(node: RedNode, saved: Saved): void;
    registerType(type: string, construct: (this: RedNode, saved: Saved) => void): void;
    eachNode(visit: (saved: Saved) => void): void;
    getNode(id: string): RedNode | null | undefined;
  };
  util: {
    cloneMessage<T>(msg: T): T;
    evaluateNodeProperty(
      value: unknown,
      type: string,
      node: RedNode,
      msg: Message,
      callback: (error: unknown, result?: unknown) => void,
    ): void;
  };
  events: Record<
    "on" | "removeListener",
    (event: "flows:stopping" | "flows:starting" | "flows:started", listener: () => void) => void
  >;
  hooks: {
    add(id: string, hook: (events: { msg: Message; source: { node?: RedNode & Saved } }[]) => void): void;
    remove(id: string): void;
  };
  httpAdmin: {
    post(
      path: string,
      guard: unknown,
      handler: (request: { body?: unknown }, response: HttpResponse) => void,
    ): void;
  };
  auth: { needsPermission(permission: string): unknown };
  /** Absent if the site has turned it off. */
  httpNode?: {
    get(
      path: RegExp,
      handler: (request: unknown, response: { sendFile(path: string, options: unknown): void }) => void,
    ): void;
  };
  settings: { userDir?: string; fileWorkingDirectory?: string; dppkit?: SiteSettings };
}
