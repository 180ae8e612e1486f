import { basename } from "node:path";
import { DppError } from "@dppkit/core";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { FILE_IN } from "../declarations/nodes";
import { resolvePath } from "../files/paths";
import { readParsed } from "../files/read";
import { defineNode } from "../runtime/define";
import { inOrder } from "../runtime/in-order";
import { spectrumOut } from "../runtime/spectra";

function contentOf(payload: unknown): Uint8Array | string {
  if (typeof payload === "string" || payload instanceof Uint8Array) return payload;
  throw new DppError("usage", "NOT_A_FILE", "msg.payload must be a file's content, as a buffer or as text.");
}

export const fileIn = defineNode(FILE_IN, ({ RED, node, indicator }) =>
  inOrder(async ({ msg, settings, send }) => {
    if ((await settings("source")).source === "payload") {
      const fileName = [msg.filename, msg.file].find((name) => typeof name === "string");
      const spectrum = readSpectrum(contentOf(msg.payload), { fileName });
      for (const { message } of spectrum.warnings ?? []) node.warn(message);
      indicator.show("green", "channels", { channels: spectrum.counts.length });
      return send("spectrum", spectrumOut(spectrum));
    }
    const { folder, filename } = await settings("folder", "filename");
    const file = resolvePath(RED, filename, folder);
    const spectrum = await readParsed(file, (content) => readSpectrum(content, { fileName: file }));
    for (const { message } of spectrum.warnings ?? []) node.warn(`${file}: ${message}`);
    indicator.show("green", "file", { file: basename(file) });
    send("spectrum", { ...spectrumOut(spectrum), file });
  }),
);
