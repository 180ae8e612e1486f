import { basename } from "node:path";
import { formatForFileName, writeSpectrum, writeWarnings } from "@dppkit/spectrum/formats";
import { isRecord } from "../declarations/fields";
import { FILE_OUT } from "../declarations/nodes";
import { fillIn, resolvePath } from "../files/paths";
import { save, savedAlready } from "../files/write";
import { defineNode, type Input } from "../runtime/define";
import { inOrder } from "../runtime/in-order";
import { isRepeated, receipted, registerKeeper } from "../runtime/receipts";
import { spectrumIn } from "../runtime/spectra";

export const fileOut = defineNode(FILE_OUT, (context) => {
  const { RED, node, indicator, closing } = context;
  context.background(async () => {
    if ((await context.settings("target")).target === "file") registerKeeper(node, closing);
  });
  const write = inOrder(async ({ msg, settings, send }: Input<typeof FILE_OUT>) => {
    const spectrum = spectrumIn(msg);
    const { target, filename } = await settings("target", "filename");
    const name = fillIn(filename, {
      startTime: spectrum.startTime,
      serialNumber: spectrum.device?.serialNumber,
      index: isRecord(msg.run) ? msg.run.index : undefined,
    });
    const format = formatForFileName(name);
    const bytes = writeSpectrum(spectrum, format);
    for (const { message } of writeWarnings(spectrum, format)) node.warn(`${basename(name)}: ${message}`);
    if (target === "payload") {
      indicator.show("green", "file", { file: basename(name) });
      return send("written", { payload: Buffer.from(bytes), file: basename(name) });
    }
    const { folder, ifExists } = await settings("folder", "ifExists");
    const path = resolvePath(RED, name, folder);
    const file =
      (isRepeated(msg) && (await savedAlready(path, bytes))) || (await save(path, bytes, ifExists));
    indicator.show("green", "file", { file: basename(file) });
    send("written", { file });
  });
  return (input) => receipted(node, input.msg, write(input));
});
