import { join } from "node:path";
import { DppError } from "@dppkit/core";
import { fileError, parseFields, readIfPresent, removeFile, writeWhole } from "@dppkit/store";
import { inOrder } from "./in-order";
import type { Red } from "./node-red";

/** A Node-RED that is embedded without a user folder remembers only until it ends. */
const folderless = new WeakMap<Red, Map<string, Buffer>>();

/** One thing that the nodes keep across restarts, as `dppkit/KIND/NAME.json` in Node-RED's user folder. */
export class Memory<T extends object> {
  readonly #format: string;
  readonly #path: string;
  readonly #texts: Map<string, Buffer> | undefined;

  constructor(RED: Red, kind: "run" | "calibration", name: string) {
    const { userDir } = RED.settings;
    this.#format = `dppkit-node-${kind}`;
    this.#path = join(userDir ?? "", "dppkit", `${kind}s`, `${name.replace(/[^\w.-]/g, "_")}.json`);
    if (!userDir) this.#texts = folderless.get(RED) ?? folderless.set(RED, new Map()).get(RED);
  }

  async read(): Promise<T | undefined> {
    const path = this.#path;
    const bytes = this.#texts
      ? this.#texts.get(path)
      : await readIfPresent(path).catch((cause: unknown) => Promise.reject(fileError("read", path, cause)));
    if (!bytes) return undefined;
    const { format, version, ...fields } = parseFields(bytes);
    if (format === this.#format && version === 1) return fields as T;
    if (format === this.#format)
      throw new DppError(
        "usage",
        "NEWER_VERSION",
        `${path} is of version ${version}. Update @dppkit/node-red-nodes.`,
      );
    throw new DppError("usage", "MALFORMED_FILE", `${path} is damaged. Remove it.`);
  }

  /** Stores the value as it is now, after all earlier ones. Without a value, it forgets. */
  write(value: T | undefined): Promise<void> {
    return this.#store(value && Buffer.from(JSON.stringify({ format: this.#format, version: 1, ...value })));
  }

  readonly #store = inOrder(async (bytes: Buffer | undefined) => {
    if (this.#texts)
      return void (bytes ? this.#texts.set(this.#path, bytes) : this.#texts.delete(this.#path));
    if (!bytes) return removeFile(this.#path);
    await writeWhole(this.#path, bytes, {
      ifExists: "replace",
      makeFolder: true,
      draft: `${this.#path}.draft`,
    });
  });
}
