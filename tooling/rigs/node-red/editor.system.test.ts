import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openDetector } from "@dppkit/detector";
import { simulateDetector } from "@dppkit/simulator";
import { serveUdp } from "@dppkit/simulator/node";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { PALETTE, typeOf } from "../../../packages/node-red-nodes/src/declarations/nodes";
import { launchBrowser, watchedPage } from "../../testing/browser";
import { DASHBOARD, examplesIn, NODES as PACKAGE, RED_JS, startNodeRed } from "./node-red.fixture";

const HTML = "<img src=x onerror=alert(1)><b>hall</b>";
const flows = examplesIn(PACKAGE).flatMap(({ nodes }) => nodes);
const idOf = (type: string) => flows.find((node) => node.type === type).id;
const userDir = mkdtempSync(join(tmpdir(), "dppkit-editor-"));
let server: Awaited<ReturnType<typeof serveUdp>>;
let red: Awaited<ReturnType<typeof startNodeRed>>;
let browser: Awaited<ReturnType<typeof launchBrowser>>;
let { page, errors } = {} as Awaited<ReturnType<typeof watchedPage>>;

beforeAll(async () => {
  const device = simulateDetector();
  const detector = await openDetector(device.transport());
  await detector.writeMiscData(HTML).finally(() => detector.close());
  server = await serveUdp(device, { port: 0, netfinderPort: 0 });
  writeFileSync(join(userDir, "flows.json"), JSON.stringify(flows));
  // The search asks loopback alone.
  const discovery = { schemes: ["udp"], hosts: ["127.0.0.1"], netfinderPort: server.netfinderPort };
  red = await startNodeRed(process.execPath, RED_JS, userDir, {
    nodesDir: [PACKAGE, DASHBOARD],
    dppkit: { discovery },
  });
  browser = await launchBrowser();
  ({ page, errors } = await watchedPage(browser));
  await page.goto(red.url);
  await page.waitForFunction((id) => globalThis.RED?.nodes?.node(id), idOf("dppkit-tube"));
});

afterEach(() => expect(errors).toEqual([]));

afterAll(async () => {
  await Promise.all([browser?.close(), red?.end(), server?.close()]);
  rmSync(userDir, { recursive: true, force: true });
});

async function edit(type: string) {
  await page.evaluate((id) => {
    const node = RED.nodes.node(id);
    RED.workspaces.show(node.z);
    if (node.type === "dppkit-device") RED.editor.editConfig("", node.type, id);
    else RED.editor.edit(node);
  }, idOf(type));
  await page.locator(".dppkit-form").waitFor();
  // The tray slides in.
  await page.waitForTimeout(400);
  if (process.env.DPPKIT_SCREENSHOTS)
    await page.screenshot({ path: join(process.env.DPPKIT_SCREENSHOTS, `${type}.png`) });
}

async function close(button: "ok" | "cancel") {
  await page.click(`#node-dialog-${button}, #node-config-dialog-${button}`);
  await page.locator(".red-ui-tray").waitFor({ state: "detached" });
}

const saved = (type: string) =>
  page.evaluate(
    (id) => ({ ...RED.nodes.convertNode(RED.nodes.node(id)), valid: RED.nodes.node(id).valid }),
    idOf(type),
  );

test.each([...PALETTE.map(typeOf), "dppkit-device"])(
  "%s opens, saves what it held, and has help",
  async (type) => {
    await edit(type);
    expect(await page.locator(".dppkit-form").innerText()).not.toMatch(/\.fields\.|editor\./);
    expect(await page.locator(".dppkit-problems > .dppkit-error").allInnerTexts()).toEqual([]);
    await close("ok");
    const [{ wires = [], ...held }, now] = [flows.find(({ id }) => id === idOf(type)), await saved(type)];
    expect(now).toMatchObject({ ...held, valid: true });
    // The editor adds an empty list for each further output.
    expect(now.wires?.slice(0, wires.length) ?? []).toEqual(wires);
    expect(await page.evaluate((name) => RED.nodes.getNodeHelp(name), type)).toMatch(/Details/);
  },
);

test("the configure form shows a problem as it is typed", async () => {
  await edit("dppkit-configure");
  await page.locator("input.dppkit-value").first().fill("900");
  expect(await page.locator(".dppkit-problems").innerText()).toMatch(/peakingTimeUs.*900/);
  await close("cancel");
});

test("find devices shows a description that holds HTML as text, and takes the address", async () => {
  await edit("dppkit-device");
  await page.click(".dppkit-find");
  const found = page.locator(".dppkit-found", { hasText: "hall" });
  expect(await found.innerText()).toContain(HTML);
  expect(await found.locator("img, b").count()).toBe(0);
  await found.click();
  await close("ok");
  expect((await saved("dppkit-device")).address).toMatch(/^udp:\/\/127\.0\.0\.1/);
});

test("the editor's routes need a permission", async () => {
  const guardedDir = mkdtempSync(join(userDir, "guarded-"));
  const adminAuth = { type: "credentials", users: [], default: { permissions: "read" } };
  const guarded = await startNodeRed(process.execPath, RED_JS, guardedDir, {
    nodesDir: [PACKAGE],
    adminAuth,
    dppkit: { discovery: { schemes: [] } },
  });
  const replies = await Promise.all(
    ["discover", "check-config"].map((name) => guarded.post(`dppkit/${name}`, {})),
  );
  await guarded.end();
  expect(replies.map(({ status }) => status)).toEqual([401, 401]);
});

test("the package has at most six dependencies", () => {
  const { dependencies, optionalDependencies } = JSON.parse(
    readFileSync(join(PACKAGE, "package.json"), "utf8"),
  );
  expect(Object.keys({ ...dependencies, ...optionalDependencies }).length).toBeLessThanOrEqual(6);
});
