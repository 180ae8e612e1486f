import { test } from "vitest";
import { LINKS, soak, soakOverlapped } from "../testing/soak";

test.each(LINKS)(
  "$name: over 8,000 faulty requests every reply is the right one, and a series adds up",
  (link) => soak(link, 8000),
);

test.each(LINKS)("over $name, overlapped runs are exact under faults", (link) => soakOverlapped(link, 150));

test("a series that runs one read behind adds up under faults", () =>
  soak({ ...LINKS[0], link: { datagrams: true, paced: true } }, 3000, 0.03));
