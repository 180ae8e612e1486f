import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { createSpectrum, writeMca } from "@dppkit/spectrum";
import { readSpectrum } from "@dppkit/spectrum/formats";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../tooling/testing/scratch";
import { ROOT } from "../../../tooling/testing/workspace";
import { PAGE_FILE, pages, poll } from "../testing/page";

const open = pages();
const MARKUP = "<img src=x onerror=alert(1)>";

const peak = (channel, centre) => 5000 * Math.exp(-(((channel - centre) / 6) ** 2) / 2);
function fileOf(name, level, fields = {}) {
  const counts = Array.from({ length: 1024 }, (_, channel) =>
    Math.round(level + (level > 10 ? peak(channel, 300) + peak(channel, 700) : 0)),
  );
  const spectrum = createSpectrum({ counts, liveTimeS: 10, realTimeS: 10, ...fields });
  return { name, mimeType: "text/plain", buffer: Buffer.from(writeMca(spectrum)) };
}

async function withFiles(...files) {
  const user = await open();
  await user.tab("Files");
  await user.page.locator("input[type=file]").setInputFiles(files);
  await user.plot.locator("canvas").waitFor();
  const box = await user.plot.locator(".u-over").boundingBox();
  const at = (channel) => [box.x + (box.width * (channel + 0.5)) / 1024, box.y + box.height / 2];
  const property = (name) => user.plot.evaluate((plot, name) => plot[name], name);
  return { ...user, at, property };
}

test("it is one file of under 350 kB gzipped, and the plot alone has under 50", async () => {
  expect(gzipSync(readFileSync(PAGE_FILE)).length).toBeLessThan(350_000);
  const entryPoints = [join(ROOT, "packages/view/src/index.ts")];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    tsconfig: join(ROOT, "tsconfig.json"),
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(50_000);
});

test.each(["light", "dark"])(
  "every panel passes axe in %s, fits 375 px and fetches nothing",
  async (colorScheme) => {
    const fetched = [];
    const user = await open(undefined, async (page) => {
      await page.emulateMedia({ colorScheme });
      page.on("request", (request) => fetched.push(request.url()));
    });
    expect(await user.faultsOfAccess()).toEqual([]);
    await user.page.setViewportSize({ width: 375, height: 800 });
    await user.button("Try the simulator").click();
    await user.sees("Ready");
    await user.start(1);
    await user.sees("Finished");
    await user.tab("Calibrate");
    await user.page.getByLabel("What is in this spectrum?").fill("Fe Cr Ni");
    await user.page.keyboard.press("Enter");
    await user.sees(/^E = /);
    for (const name of ["Peaks", "ROIs", "Calibrate", "Settings", "Scope", "Files"]) {
      await user.tab(name);
      expect([
        name,
        await user.faultsOfAccess(),
        await user.page.evaluate(() => document.documentElement.scrollWidth),
      ]).toEqual([name, [], 375]);
    }
    expect(fetched.filter((url) => !/^(blob|data):/.test(url))).toHaveLength(1);
  },
);

test("files are shown, subtracted and saved in every format, and their text stays text", async () => {
  const bad = { name: "notes.mca", mimeType: "text/plain", buffer: Buffer.from("no spectrum") };
  const user = await withFiles(
    fileOf(`${MARKUP}.mca`, 20, { description: MARKUP }),
    bad,
    fileOf("room.mca", 5),
  );
  await user.sees(/^notes\.mca: /);
  const times = (await user.page.locator("main").innerText()).split(MARKUP).length - 1;
  expect([await user.page.locator("img").count(), times]).toEqual([0, 3]);
  await user.page.getByLabel("Use of room.mca").selectOption("background");
  for (const format of ["mca", "n42", "spe", "msa", "csv", "json"])
    expect(readSpectrum(await user.download(format)).counts[300]).toBe(5015);
  expect(String(await user.download("svg"))).toMatch(/^<svg|^<\?xml/);
});

test("each file keeps its own ROIs, no warning hides an error, and an overlay that is left alone is shown", async () => {
  const bad = { name: "notes.mca", mimeType: "text/plain", buffer: Buffer.from("no spectrum") };
  const [first, second] = [[{ low: 280, high: 320 }], [{ low: 680, high: 720 }]];
  const cut = ["c", "d", "e"].map((name) => ({
    ...bad,
    name: `${name}.txt`,
    buffer: Buffer.from(
      `Energy,Counts\n${Array.from({ length: 256 }, (_, at) => `${at / 50},5\n`).join("")}`,
    ),
  }));
  const user = await withFiles(
    fileOf("a.mca", 20, { rois: first }),
    bad,
    fileOf("b.mca", 30, { rois: second }),
    ...cut,
  );
  await user.sees(/e\.txt: /);
  await user.sees(/^notes\.mca: /);
  expect(await user.property("rois")).toEqual(first);
  await user.button("Close a.mca").click();
  await user.sees("Showing b.mca");
  expect((await user.spectrum()).rois).toEqual(second);
  await user.button("Try the simulator").click();
  await user.sees("Ready");
  await user.page.getByLabel("Use of b.mca").selectOption("shown");
  await user.start(0.5);
  await user.sees("Finished");
  expect([(await user.property("spectrum")).counts.length, await user.property("rois")]).toEqual([2048, []]);
});

test("clicked peaks calibrate a spectrum", async () => {
  const { page, button, tab, at, property } = await withFiles(fileOf("a.mca", 20));
  await tab("Calibrate");
  await button("Click peaks instead").click();
  for (const channel of [303, 696]) await page.mouse.click(...at(channel));
  await page.getByLabel("Energy of peak 1").fill("6");
  await page.getByLabel("Energy of peak 2").fill("14,0");
  await button("Use these peaks").click();
  await poll(async () => (await property("spectrum")).calibration?.coefficientsKev[1]).toBeCloseTo(0.02, 4);
});

test("the mouse draws and drags ROIs, zooms and pans", async () => {
  const { page, plot, button, tab, sees, at, property } = await withFiles(fileOf("a.mca", 20));
  async function drag(from, to) {
    await page.mouse.move(...at(from));
    await page.mouse.down();
    await page.mouse.move(...at(to), { steps: 3 });
    await page.mouse.up();
  }
  const near = (channel) => expect.closeTo(channel, -0.6);
  await button("Drag to draw or move an ROI").click();
  await drag(270, 320);
  await drag(320.5, 330);
  expect(await property("rois")).toEqual([{ low: near(270), high: near(330) }]);
  await drag(300, 700);
  expect(await property("rois")).toEqual([{ low: near(670), high: near(730) }]);
  await tab("ROIs");
  await sees(/^75,\d{3} ± /);
  await button("Drag to draw or move an ROI").click();
  await page.mouse.move(...at(300));
  expect(await plot.getByRole("status").innerText()).toMatch(/^Channel (299|300|301) · [45],\d{3} counts$/);
  await page.mouse.wheel(0, -200);
  await poll(() => property("range")).toBeDefined();
  const { low } = await property("range");
  await drag(500, 400);
  expect((await property("range")).low).toBeGreaterThan(low + 50);
});

test("so do the keys, and two fingers zoom", async () => {
  const { page, plot, at, property } = await withFiles(fileOf("a.mca", 20));
  await plot.getByRole("application").focus();
  for (const key of ["r", "ArrowRight", "ArrowRight", "r", "+"]) await page.keyboard.press(key);
  const { low, high } = await property("range");
  expect([await property("rois"), high - low]).toEqual([[{ low: 512, high: 514 }], 511.5]);
  for (const key of ["Delete", "Home"]) await page.keyboard.press(key);
  expect([await property("rois"), await property("range")]).toEqual([[], undefined]);

  const touch = await page.context().newCDPSession(page);
  const fingers = (type, ...channels) =>
    touch.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: channels.map(at).map(([x, y], id) => ({ x, y, id })),
    });
  await fingers("touchStart", 450, 550);
  for (const spread of [75, 100]) await fingers("touchMove", 500 - spread, 500 + spread);
  await fingers("touchEnd");
  await poll(async () => (await property("range"))?.low).toBeGreaterThan(150);
});

test("a browser without WebUSB is told what to do", async () => {
  const user = await open(undefined, (page) => page.addInitScript(() => delete Navigator.prototype.usb));
  await user.button("Connect USB").click();
  await user.sees("This browser has no WebUSB");
  expect(await user.button("Try the simulator").isEnabled()).toBe(true);
});

test("the manual's example measures and plots", async () => {
  const [, contents] = /^```ts\n(.*?)^```$/ms.exec(readFileSync(join(ROOT, "docs/browser.md"), "utf8"));
  const options = { bundle: true, write: false, tsconfig: join(ROOT, "tsconfig.json") };
  const example = await build({ ...options, stdin: { contents, loader: "ts", resolveDir: ROOT } });
  const standIns = await build({
    ...options,
    entryPoints: [join(import.meta.dirname, "../testing/stand-ins.ts")],
  });
  const path = scratchFolder();
  writeFileSync(
    path("index.html"),
    `<meta charset="utf-8"><body><script>${example.outputFiles[0].text}</script>`,
  );
  const { page, button, plot } = await open(pathToFileURL(path("index.html")).href, (page) =>
    page.addInitScript(standIns.outputFiles[0].text),
  );
  await button("Measure").click();
  await poll(() => plot.evaluate(({ spectrum }) => spectrum?.status.accumulationTimeS)).toBe(5);
  expect(await page.locator("canvas").isVisible()).toBe(true);
});
