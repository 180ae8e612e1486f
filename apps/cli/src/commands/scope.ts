import type { ScopeTrace } from "@dppkit/detector";
import type { Command } from "commander";
import type { Context } from "../context";
import { prepareOutput } from "../files/output";
import { deviceOption, forceOption, seconds, usageError } from "../options";
import { type Axis, plotBars } from "../terminal/plot";

interface ScopeOptions {
  device: string;
  timeout: number;
  output?: string;
  force?: boolean;
}

function timeAxis({ sampleIntervalNs, triggerSample = 0 }: ScopeTrace): Axis | undefined {
  if (sampleIntervalNs === undefined) return undefined;
  return { unit: "µs", valueAt: (sample) => ((sample - triggerSample) * sampleIntervalNs) / 1000 };
}

function toCsv(trace: ScopeTrace): string {
  const axis = timeAxis(trace);
  const rows = Array.from(
    trace.samples,
    (value, sample) => `${sample},${axis?.valueAt(sample) ?? ""},${value}\r\n`,
  );
  return `sample,time_us,value\r\n${rows.join("")}`;
}

export function scopeCommand(program: Command, context: Context): void {
  program
    .command("scope")
    .description("capture one trace of the digital oscilloscope, timed from its trigger")
    .addOption(deviceOption())
    .option("--timeout <seconds>", "how long to wait for a trigger", seconds, 5)
    .option("-o, --output <file>", "also save it as .csv")
    .addOption(forceOption())
    .action(async (options: ScopeOptions) => {
      const { device, timeout, output: path } = options;
      if (path !== undefined && !/\.csv$/i.test(path))
        throw usageError(`A trace is saved as CSV, so ${path} must end in .csv.`);
      const output = path === undefined ? undefined : await prepareOutput(path, options);
      const trace = await context.withDetector(device, (detector) =>
        detector.scope({ timeoutS: timeout, signal: context.signal }),
      );
      await output?.writeOrRescue(toCsv(trace));
      const axis = timeAxis(trace) ?? { unit: "sample", valueAt: (sample: number) => sample };
      context.report(trace, () => plotBars(trace.samples, axis, { columns: context.columns, rows: 16 }));
      if (trace.overflow)
        context.warn("The signal left the scope's range and wrapped round. Lower scopeGain (SCOG).");
    });
}
