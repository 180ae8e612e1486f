import { SCA } from "../declarations/nodes";
import { defineNode } from "../runtime/define";
import { Job } from "../runtime/job";
import { plain } from "../runtime/spectra";

export const sca = defineNode(SCA, ({ device, closing, indicator }) => {
  const job = new Job(closing, "The SCAs are still counting. Ask less often, or count for less time.");

  return ({ settings, send }) =>
    job.run(async (signal) => {
      const asked = await settings("timeS");
      const detector = await device.get(signal);
      indicator.show("blue", "started");
      const { timeS, scas } = await detector.countScas({ ...asked, signal });
      const rated = scas.map((window) => ({
        ...window,
        rateCps: timeS > 0 ? window.count / timeS : undefined,
      }));
      indicator.show("green", "counted", { timeS });
      send("counts", { payload: plain({ timeS, scas: rated }) });
    });
});
