import { inspect } from "node:util";
import { expect, test } from "vitest";
import { brokerAddress } from "./options";

test.each([
  ["mqtt://broker", "mqtt://broker:1883", "broker"],
  [" MQTTS://broker/ ", "mqtts://broker:8883", "broker"],
  ["mqtt://[::1]:1884", "mqtt://[::1]:1884", "::1"],
])("%s is read", (text, url, host) => {
  expect(brokerAddress({ url: text })).toMatchObject({ url, client: { host } });
});

test.each([
  "mqtt://ann:hunter2@broker",
  "mqtt://ann:hunter2#x@broker",
  "ann:hunter2@broker",
  "mqtt://ann:hunter2",
  "mqtt://broker?password=hunter2",
  "http://broker/hunter2",
])("%s is refused without being quoted", (url) => {
  expect.assertions(2);
  try {
    brokerAddress({ url });
  } catch (error) {
    expect(error.code).toBe("INVALID_BROKER");
    expect(inspect(error)).not.toContain("hunter2");
  }
});

test.each([
  [{ url: "mqtt://broker", ca: "x" }, "mqtts://"],
  [{ url: "mqtts://broker", ca: "x" }, "not a certificate"],
  [{ url: "mqtts://broker", cert: "x" }, "together"],
  [{ url: "mqtts://broker", cert: "x", key: "y" }, "a pair in PEM"],
  [{ url: "mqtt://broker", password: "x" }, "needs a user name"],
])("%j is refused", (options, why) => {
  expect(() => brokerAddress(options)).toThrow(why);
});
