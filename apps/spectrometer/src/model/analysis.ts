import type { Jobs } from "./analyst";
import { startWorker } from "./clock";
import { messageOf } from "./notices";
import { shownOf } from "./shown";
import { type Analysis, state, subscribe, update } from "./state";

/** The build puts the bundle of `analyst.ts` here. */
declare const ANALYST_SOURCE: string;

const PAUSE_MS = 700;
/** Weaker lines than this share of the strongest get no marker. */
const FAINTEST = 0.02;

const worker = startWorker(ANALYST_SOURCE);
const waiting = new Map<number, (answer: { result?: unknown; problem?: string }) => void>();
let lastId = 0;
worker.addEventListener("message", ({ data }) => {
  waiting.get(data.id)?.(data);
  waiting.delete(data.id);
});

export function analyse<Job extends keyof Jobs>(
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Promise<ReturnType<Jobs[Job]>> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, ({ result, problem }) =>
      problem ? reject(new Error(problem)) : resolve(result as ReturnType<Jobs[Job]>),
    );
    worker.postMessage({ id: lastId, job, args });
  });
}

/** Changes when the spectrum on show is another one, and not merely a later look at the same. */
function subject(): string {
  const { file, spectrum } = shownOf(state);
  const background = state.files.find(({ role }) => role === "background");
  return JSON.stringify([
    file?.id,
    background?.id,
    spectrum?.startTime,
    spectrum?.counts.length,
    spectrum?.calibration,
    state.showsFit,
  ]);
}

async function analyseShown(): Promise<Analysis> {
  const { spectrum } = shownOf(state);
  if (!spectrum?.calibration) return {};
  const analysis: Analysis = {};
  try {
    analysis.identification = await analyse("identify", spectrum);
    if (state.showsFit) analysis.fit = await analyse("fit", spectrum);
  } catch (error) {
    analysis.problem = messageOf(error);
  }
  return analysis;
}

/** Keeps the analysis up with the spectrum on show. What was found in another spectrum goes at once. */
export function followSpectrum(): void {
  let [known, analysed, isBusy]: [string, unknown, boolean] = ["", undefined, false];
  async function catchUp(): Promise<void> {
    if (subject() !== known) {
      [known, analysed] = [subject(), undefined];
      update({ analysis: {} });
    }
    if (isBusy || analysed === shownOf(state)) return;
    [isBusy, analysed] = [true, shownOf(state)];
    const [about, analysis] = [known, await analyseShown()];
    if (about === known) update({ analysis });
    setTimeout(
      () => {
        isBusy = false;
        void catchUp();
      },
      about === known && state.run.phase === "counting" ? PAUSE_MS : 0,
    );
  }
  subscribe(() => void catchUp());
}

/** Marks the lines of an element or a nuclide on the plot. */
export async function markLines(name: string): Promise<void> {
  const families = name.trim() ? await analyse("lines", name) : [];
  if (name.trim() && families.length === 0)
    throw new Error(`dppkit has no lines for "${name}". Type an element, as Fe, or a nuclide, as Cs-137.`);
  const markers = families.flatMap(({ name, lines }) => {
    const strongest = Math.max(...lines.map(({ intensity }) => intensity));
    return lines
      .map(({ energyKev, intensity, label = "" }) => ({
        energyKev,
        height: intensity / strongest,
        text: `${name} ${label}`.trim(),
      }))
      .filter(({ height }) => height >= FAINTEST);
  });
  update({ markers: markers.sort((a, b) => b.height - a.height) });
}
