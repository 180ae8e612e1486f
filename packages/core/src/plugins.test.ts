import { expect, test } from "vitest";
import { discover, resolveAddress } from "./index";

const plugin = (scheme, discover?) => ({
  scheme,
  usage: `${scheme}:NAME`,
  discover,
  resolve: (address, options) => ({ address, ...options }),
});

test("resolves an address by its scheme, in any case", () => {
  expect(resolveAddress(" TCP:Host ", [plugin("usb"), plugin("tcp")], { kind: "tube" })).toEqual({
    address: "tcp:Host",
    kind: "tube",
  });
});

test.each(["", "127.0.0.1", "ftp://host", "COM3"])(
  "lists the forms that it knows when given %j",
  (address) => {
    expect(() => resolveAddress(address, [plugin("usb"), plugin("tcp")])).toThrow(
      /Use one of: usb:NAME, tcp:NAME/,
    );
  },
);

test("one plugin's failure does not hide another's devices", async () => {
  const error = new Error("no driver");
  const plugins = [
    plugin("a", () => Promise.reject(error)),
    plugin("b", async () => [{ address: "b:1" }]),
    plugin("c"),
  ];
  expect(await discover(plugins)).toEqual({
    devices: [{ address: "b:1" }],
    failures: [{ scheme: "a", error }],
  });
});
