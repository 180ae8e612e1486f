import { openLink } from "@dppkit/core";
import { expect, test, vi } from "vitest";
import { usb, usbPlugin } from "./index";

const load = vi.hoisted(() => vi.fn(() => Promise.reject(new Error("Cannot find package"))));
vi.mock("usb", load);

test("the native module is loaded on first use, and its absence is explained", async () => {
  const transport = usb();
  usbPlugin();
  expect(load).not.toHaveBeenCalled();
  await expect(openLink(transport)).rejects.toMatchObject({
    code: "NATIVE_MODULE_MISSING",
    message: expect.stringContaining("npm install usb@"),
  });
});
