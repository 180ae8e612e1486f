import { expect, test } from "vitest";
import { MODEL_NAMES, MODELS, REQUESTS } from "./index";

const INTRODUCTION = `# Support by model and firmware

An X-123 or X-55 is a DP5 or DP5-X with a detector, and a Gamma-Rad5 is a DP5G. dppkit reads the model, the
firmware and what is fitted from the first status. A call that the device lacks fails with \`UNSUPPORTED\` before
anything is sent, and names what it needs. The DP4, PX4, MCA8000A and the first Mini-X speak other protocols:
dppkit reads their spectrum files, but cannot operate them.

The settings that each model has are in the [configuration reference](configuration-reference.md).

## Requests

This page is generated from the packet table in \`@dppkit/protocol\`, whose \`whyUnsupported\` answers the same
question in code. The firmware versions are those of the pulse processors. A request that is not safe to repeat
is never sent twice by the link.
`;

function row([name, { pid, models, since, removedIn, repeatable }]) {
  const firmware = [since && `from ${since}`, removedIn && `before ${removedIn}`].filter(Boolean).join(", ");
  const id = pid.toString(16).toUpperCase().padStart(4, "0").replace(/../, "$&/");
  return [
    `\`${name}\``,
    id,
    ...MODELS.map((model) => (models.includes(model) ? "✓" : "")),
    firmware,
    repeatable ? "✓" : "",
  ];
}

test("the support page is that of the packet table", async () => {
  const heading = [
    "Request",
    "PID",
    ...MODELS.map((model) => MODEL_NAMES[model]),
    "Firmware",
    "Safe to repeat",
  ];
  const rows = [heading, heading.map(() => "---"), ...Object.entries(REQUESTS).map(row)];
  const page = `${INTRODUCTION}\n${rows.map((cells) => `| ${cells.join(" | ")} |\n`).join("")}`;
  await expect(page).toMatchFileSnapshot("../../../docs/support.md");
});
