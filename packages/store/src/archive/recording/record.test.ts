import { DppError } from "@dppkit/core";
import { expect, test } from "vitest";
import { frameAt, framesIn, writerAt } from "../../../testing/frames";
import { scratch } from "../../../testing/scratch";
import { recordSeries } from "../index";

/** Counts one event in each frame. `lostAt` has the calls of `series` that find their run gone. */
function device(lostAt: number[] = []) {
  const resumes = [];
  return {
    resumes,
    async *series({ count, resume, onPosition }) {
      if (lostAt.includes(resumes.push(resume)))
        throw new DppError("device", "RUN_LOST", "It has restarted.");
      if (!resume) await onPosition({ index: 0 });
      for (let index = resume?.index ?? 0; index < count; index++)
        yield {
          ...frameAt(index, { at: resumes.length * 100 + index }).spectrum,
          index,
          position: { index: index + 1 },
        };
    },
  };
}
const OPTIONS = { detector: 7, name: "bench", timeS: 1, count: 2 };

/** Fails as a kill would, after the second frame's position is stored and before the frame is. */
async function interrupted(source) {
  const archive = await writerAt(scratch());
  const append = (frame) =>
    frame.header.index === 1 ? Promise.reject(new Error("killed")) : archive.append(frame);
  await expect(recordSeries(source, { folder: archive.folder, append }, OPTIONS)).rejects.toThrow("killed");
  return archive;
}
const story = async ({ folder }) =>
  (await framesIn(folder)).map(({ header }) =>
    `${header.index} ${header.cause} ${header.previous?.frameCount ?? ""}`.trim(),
  );

test("an interrupted series is resumed, with the frame that was in hand, and a finished one is followed by a new", async () => {
  const source = device();
  const archive = await interrupted(source);
  let prepared = 0;
  const options = { ...OPTIONS, count: 1, prepare: async () => void prepared++ };
  expect(await recordSeries(source, archive, options)).toEqual({ frameCount: 1 });
  expect(prepared).toBe(0);
  await recordSeries(source, archive, options);
  expect([prepared, source.resumes]).toEqual([1, [undefined, { index: 2 }, undefined]]);
  expect(await story(archive)).toEqual([
    "0 first-recording",
    "1 first-recording",
    "2 first-recording",
    "0 recorder-stopped 3",
  ]);
});

test("a run that the device has lost gives a warning and a new series", async () => {
  const source = device([2]);
  const archive = await interrupted(source);
  const warnings = [];
  await recordSeries(source, archive, {
    ...OPTIONS,
    count: 1,
    onWarning: ({ message }) => warnings.push(message),
  });
  expect(warnings).toEqual(["It has restarted. A new series begins."]);
  expect((await story(archive)).slice(1)).toEqual(["1 first-recording", "0 counts-lost 2"]);
});

test("to start afresh, what the device holds is stored first", async () => {
  const source = device();
  const archive = await interrupted(source);
  await recordSeries(source, archive, { ...OPTIONS, count: 1, startAfresh: true });
  expect((await story(archive)).slice(2)).toEqual(["2 first-recording", "0 reconfigured 3"]);
});
