import { test } from "vitest";
import { LINKS, soak } from "./soak.fixture";

test.each(LINKS)(
  "$name: over 8,000 faulty requests every reply is the right one, and a series adds up",
  (link) => soak(link, 8000),
);
