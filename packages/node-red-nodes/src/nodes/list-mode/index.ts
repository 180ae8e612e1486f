import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDppError } from "@dppkit/core";
import { type ListModeRun, startListMode } from "@dppkit/listmode";
import { record, startListModeInWorker } from "@dppkit/listmode/node";
import { LIST_MODE } from "../../declarations/nodes";
import { isSimulated } from "../../device/plugins";
import { fillIn, resolvePath } from "../../files/paths";
import { placeFor } from "../../files/write";
import { defineNode, type Input } from "../../runtime/define";
import { Job } from "../../runtime/job";
import { invalidSetting } from "../../runtime/settings";
import { CountedBeam, registerCounter } from "../tube/counters";
import { THREAD_FILE } from "./files";
import { Monitor } from "./monitor";

type Start = Input<typeof LIST_MODE>;

export const listMode = defineNode(LIST_MODE, ({ RED, node, device, closing, indicator }) => {
  registerCounter({ node, device, closing }, { lends: true });
  const job = new Job(closing, 'List mode is running. Wait for it, or send the action "stop" first.');

  async function fileFor({ settings }: Start, serialNumber?: number): Promise<string | undefined> {
    const { folder, filename } = await settings("folder", "filename");
    if (filename === undefined) return undefined;
    if (!/\.dppl$/i.test(filename))
      throw invalidSetting(`A recording's name ends in .dppl, unlike ${filename}.`);
    return placeFor(resolvePath(RED, fillIn(filename, { serialNumber }), folder));
  }

  async function start(input: Start, signal: AbortSignal): Promise<void> {
    const settings = await input.settings("timeS", "liveIntervalS", "binS", "channels", "batches", "polling");
    const detector = await device.get(signal);
    let file = await fileFor(input, detector.identity.serialNumber);

    async function follow(starting: Promise<ListModeRun>): Promise<void> {
      await using run = await starting;
      const monitor = new Monitor(run, settings, input.send, indicator);
      indicator.show("blue", "started");
      let failed = false;
      try {
        if (file) await record(run, file, { onItem: (item) => monitor.add(item) });
        else for await (const item of run) monitor.add(item);
      } catch (error) {
        failed = true;
        if (isDppError(error, "FILE_GONE") || (file && !existsSync(file))) file = undefined;
        throw error;
      } finally {
        if (!closing.aborted) monitor.finish(file, failed);
      }
    }

    const options = { timeS: settings.timeS, signal };
    const connection = await device.connection();
    const { address } = connection.transport;
    if (settings.polling === "shared" || isSimulated(address))
      return detector.reserve("list mode", () => follow(startListMode(detector.link, options)));
    const entry = join(__dirname, THREAD_FILE);
    return connection.lend(signal, () =>
      follow(startListModeInWorker({ ...options, entry, device: address })),
    );
  }

  return (input) => {
    if (input.action !== "start") return job.stop();
    const beam = CountedBeam.over(node, input.msg);
    const work = (signal: AbortSignal): Promise<void> => start(input, signal);
    return job.run((signal) => (beam ? beam.during(signal, work) : work(signal)));
  };
});
