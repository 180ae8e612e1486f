import { SCOPE } from "../declarations/nodes";
import { defineNode } from "../runtime/define";
import { Job } from "../runtime/job";
import { plain } from "../runtime/spectra";

export const scope = defineNode(SCOPE, ({ device, closing, indicator }) => {
  const job = new Job(closing, "The scope is still waiting for its trigger. Ask less often.");

  return ({ settings, send }) =>
    job.run(async (signal) => {
      const { timeoutS } = await settings("timeoutS");
      const detector = await device.get(signal);
      indicator.show("blue", "awaitingTrigger");
      const trace = await detector.scope({ timeoutS, signal });
      indicator.show(trace.overflow ? "yellow" : "green", trace.overflow ? "overflow" : "captured");
      send("trace", { payload: plain({ ...trace, samples: Array.from(trace.samples) }) });
    });
});
