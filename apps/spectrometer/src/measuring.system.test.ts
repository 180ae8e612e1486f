import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../../tooling/testing/workspace";
import { pages, poll, served } from "../testing/page";

const open = pages();

test("through dppkit ui: change a setting, measure across a reload, calibrate, and download the true counts", async () => {
  const { device, url } = await served();
  const user = await open(url);
  const { page, button, tab, sees } = user;
  await tab("Settings");
  await page.locator("#channels").selectOption("4096");
  await button("Apply").click();
  await sees("Applied.");
  await user.start(6);
  await poll(() => device.truth.status.accumulationTimeS).toBeGreaterThan(1.5);
  await page.reload();
  await sees("Finished");
  await tab("Calibrate");
  await page.getByLabel("What is in this spectrum?").fill("Fe, Cr, Ni");
  await button("Calibrate").click();
  await sees(/^E = /);
  const spectrum = await user.spectrum();
  expect([...spectrum.counts]).toEqual([...device.truth.acceptedCounts.subarray(0, 4096)]);
  expect([spectrum.status.accumulationTimeS, spectrum.warnings]).toEqual([6, undefined]);

  await page.reload();
  await page.getByRole("table", { name: "Found" }).getByText("Ni", { exact: true }).waitFor();
  await page.getByLabel("Fit the spectrum").check();
  await page.getByRole("table", { name: "Fit" }).getByText("Fe K").waitFor();
  await tab("Settings");
  await page.locator("#gain").fill("45");
  await button("Apply").click();
  await sees("Applied.");
  await user.start(1);
  await sees(/The gain may have changed since the calibration \(GAIN/);
});

test.each(["USB", "serial"])("over %s it measures through a replug, with a pause", async (way) => {
  const entryPoints = [join(import.meta.dirname, "../testing/stand-ins.ts")];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    write: false,
    tsconfig: join(ROOT, "tsconfig.json"),
  });
  const user = await open(undefined, (page) => page.addInitScript(outputFiles[0].text));
  const { page, button, sees } = user;
  await button(`Connect ${way}`).click();
  await sees("DP5 35908");
  await user.start(9);
  await sees(/[1-9]\.\d s · live/);
  await button("Pause").click();
  await button("Resume").click();
  await page.waitForFunction(() => device.truth.status.mcaEnabled);
  await page.evaluate(() => device.unplug());
  await sees("No answer from the device");
  expect(await page.getByRole("region", { name: "Readings" }).locator("dl").innerText()).not.toMatch(/\d/);
  await page.evaluate(() => device.plug());
  await button("Choose it again").click();
  await sees("Finished");
  expect([...(await user.spectrum()).counts]).toEqual(
    await page.evaluate(() => [...device.truth.acceptedCounts.subarray(0, 2048)]),
  );
});

test("a run goes on while the page's own timers stand still, as in a hidden tab", async () => {
  const { device, url } = await served();
  const user = await open(url);
  await user.sees("Ready");
  await user.page.evaluate(() => {
    window.setTimeout = () => 0;
  });
  await user.start(2);
  await user.sees("Finished");
  expect(device.truth.status.accumulationTimeS).toBe(2);
});

test("a change of bias is confirmed and ramped, a bad value is refused, and off needs no question", async () => {
  const { device, url } = await served();
  const { page, button, tab, sees } = await open(url);
  await tab("Settings");
  await page.locator("#gain").fill("");
  await page.locator("#gain[aria-invalid=true]").waitFor();
  await page.locator("#peakingTimeUs").fill("500");
  await page.locator("#peakingTimeUs[aria-invalid=true]").waitFor();
  expect(await button("Apply").isDisabled()).toBe(true);
  await button("Undo").click();
  const sent = [];
  device.onRequest(
    ({ type, data }) => /^configure/.test(type) && sent.push(...(/HVSE=[^;]*/.exec(data) ?? [])),
  );
  await page.locator("#highVoltageV").fill("-160");
  await button("Apply").click();
  await sees("The bias goes from -135 V to -160 V");
  await page.keyboard.press("Enter");
  await button("Apply").click();
  expect(sent).toEqual([]);
  await page.getByRole("dialog").getByRole("button", { name: "Apply" }).click();
  await sees("Applied.");
  expect([sent.length > 3, sent.at(-1)]).toEqual([true, "HVSE=-160"]);
  await button("Bias off").click();
  await sees("has confirmed that its bias is set to off");
});

test("a device that restarts during a run leaves its counts on show, and Resume completes them", async () => {
  const { device, url } = await served();
  const user = await open(url);
  await user.sees("Ready");
  await user.start(4);
  await poll(() => device.truth.status.accumulationTimeS).toBeGreaterThan(2);
  device.reboot();
  await user.sees("Interrupted");
  await user.page.reload();
  await user.button("Resume").click();
  await user.sees("Finished");
  const { status, warnings } = await user.spectrum();
  expect([Math.round(status.accumulationTimeS), warnings.map(({ code }) => code)]).toEqual([
    4,
    expect.arrayContaining(["RESTARTED"]),
  ]);
  user.errors.length = 0;
});

test("a pause that is not heard is not claimed, and the counts outlive a reload without the device", async () => {
  const { device, ui, url } = await served();
  const user = await open(url);
  await user.sees("Ready");
  await user.start(300);
  await user.sees(/[2-9]\.\d s · live/);
  device.unplug();
  await user.button("Pause").click();
  await user.sees("has not confirmed that it has stopped");
  const { counts } = await user.spectrum();
  await user.page.reload();
  await user.sees("as it was last read");
  expect((await user.spectrum()).counts).toEqual(counts);
  device.plug();
  await user.page.getByRole("button", { name: /^Connect udp/ }).click();
  await user.page.getByText("Counting", { exact: true }).waitFor();
  await ui.end();
  await user.sees("Check that its server runs");
  user.errors.length = 0;
});

test("a file of settings neither starts an MCA8000D nor speaks of a bias", async () => {
  const { device, url } = await served({ model: "mca8000d" });
  const { page, button, tab, sees } = await open(url);
  await sees("Ready");
  await tab("Settings");
  const buffer = Buffer.from("[DP5 Configuration File]\nRESC=Y;\nMCAC=4096;\nMCAE=ON;\n");
  await page.locator("input[type=file]").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer });
  expect(await page.getByRole("dialog").innerText()).not.toContain("bias");
  await button("Apply").last().click();
  await sees("Applied.");
  expect([device.truth.settings.channels, device.truth.status.mcaEnabled]).toEqual([4096, false]);
});

test("a wrong token, another origin and a second tab are refused", async () => {
  const { device, url } = await served();
  let requests = 0;
  device.onRequest(() => requests++);
  const wrong = await open(url.replace(/token=./, "token=!"));
  await wrong.sees("The token is missing or wrong");
  const site = createServer((_, response) => response.end("<p>another site")).listen(0, "127.0.0.1");
  onTestFinished(() => void site.close());
  await once(site, "listening");
  const other = await open(`http://127.0.0.1:${site.address().port}/`);
  const outcome = await other.page.evaluate(
    (address) =>
      new Promise((resolve) =>
        Object.assign(new WebSocket(address), {
          onopen: () => resolve("open"),
          onclose: () => resolve("refused"),
        }),
      ),
    url.replace("http:", "ws:").replace("/?", "/device?"),
  );
  expect([outcome, requests]).toEqual(["refused", 0]);
  await (await open(url)).sees("Ready");
  await (await open(url)).sees("in use by another tab");
  for (const { errors } of [wrong, other]) expect(errors.splice(0).join()).toContain("403");
});
