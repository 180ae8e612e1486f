import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { listSeries } from "@dppkit/store/archive";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { installFromCondaForge } from "../testing/conda";
import { scratchFolder } from "../testing/scratch";
import { started } from "../testing/started";
import { ROOT } from "../testing/workspace";
import { fleet, framesIn, poll, summed } from "./fleet.fixture";

const environment = mkdtempSync(join(tmpdir(), "dppkit-python-"));
beforeAll(() =>
  installFromCondaForge(join(environment, "env"), "python=3.12", "pyarrow", "pandas", "python-duckdb"),
);
afterAll(() => rmSync(environment, { recursive: true, force: true }));

const python = (code, cwd, ...args) =>
  execFileSync(join(environment, "env", "bin", "python"), ["-c", code, ...args], { cwd, encoding: "utf8" });

const SUM = `
import sys, json, duckdb, numpy, pyarrow.dataset as ds
folder, detector = sys.argv[1], int(sys.argv[2])
table = ds.dataset(folder, partitioning="hive").to_table(filter=ds.field("detector") == detector)
by_arrow = numpy.sum(numpy.stack(table["counts"].to_numpy()), axis=0).tolist()
by_duckdb = duckdb.sql(f"""SELECT sum(n) FROM (SELECT unnest(counts) n, generate_subscripts(counts, 1) channel
  FROM read_parquet('{folder}/detector=*/*/*.parquet', hive_partitioning = true) WHERE detector = {detector})
  GROUP BY channel ORDER BY channel""").fetchall()
print(json.dumps([by_arrow, [row[0] for row in by_duckdb]]))`;

function expectEveryCount(folder, { identity, truth }) {
  expect(truth.acceptedTotal).toBeGreaterThan(10_000);
  const counted = [...truth.acceptedCounts];
  expect(JSON.parse(python(SUM, ROOT, folder, String(identity.serialNumber)))).toEqual([counted, counted]);
}

const instants = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1500 })), 100);
const frameCount = async (folder) =>
  (await listSeries(folder)).series.reduce((sum, one) => sum + one.frameCount, 0);

test("after a recorder is killed at random instants, pyarrow and DuckDB find every count once", async () => {
  const { path, devices, addresses, dppkit } = await fleet(1);
  const record = async (...more) => {
    const args = ["-d", addresses[0], "--time", "0.05", "--seal-after", "0.5", "-o", path("archive")];
    const running = dppkit(["series", "record", ...args, ...more]);
    await running.printed(/Recording/);
    return running;
  };
  for (let kills = 0; kills < 8; kills++) {
    const running = await record();
    await wait(instants.pop());
    await running.end("SIGKILL");
  }
  const last = await record("--count", "3");
  expect(await last.ended, last.output()).toBe(0);
  expectEveryCount(path("archive"), devices[0]);
});

test("so they do after two collectors that share one archive are killed", async () => {
  const { path, broker, devices, gateway, dppkit, retained } = await fleet(2);
  const collect = async (name) => {
    const args = [
      "--broker",
      broker.url,
      "--archive",
      path("archive"),
      "--seal-after",
      "0.5",
      "--name",
      name,
    ];
    const running = dppkit(["collect", ...args]);
    await running.printed(/Storing /);
    return running;
  };
  const collectors = [await collect("a"), await collect("b")];
  const publishing = gateway();
  for (let kills = 0; kills < 6; kills++) {
    await wait(instants.pop());
    await collectors[kills % 2].end("SIGKILL");
    collectors[kills % 2] = await collect("ab"[kills % 2]);
  }
  await publishing.end();
  const made = await Promise.all(
    devices.map(({ identity }) => retained(`dppkit/v1/detectors/${identity.serialNumber}/status`)),
  );
  await poll(() => frameCount(path("archive"))).toBe(
    made.reduce((sum, status) => sum + status.frameCount, 0),
  );
  expect(await Promise.all(collectors.map((running) => running.end()))).toEqual([0, 0]);
  for (const device of devices) expectEveryCount(path("archive"), device);
  expect(await dppkit(["collect", "--check", path("archive")]).ended).toBe(0);
});

test("frames that only another subscriber has heard still reach the first collector", async () => {
  const { path, broker, devices, gateway, collector } = await fleet(1);
  const listener = started("mosquitto_sub", ["-L", `${broker.url}/dppkit/#`, "-q", "1"]);
  const publishing = gateway();
  await listener.printed(/"index":5/);
  await collector();
  await poll(() => framesIn(path("frames")).length).toBeGreaterThan(8);
  await publishing.end();
  await poll(() => summed(framesIn(path("frames")), devices[0])).toEqual(devices[0].truth.acceptedCounts);
});

test("the manual's examples in Python and SQL run on the stored archive", () => {
  const path = scratchFolder();
  cpSync(join(ROOT, "packages/store/fixtures/archive-v1"), path("archive"), { recursive: true });
  const manual = readFileSync(join(ROOT, "docs/series.md"), "utf8");
  const block = (language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "ms").exec(manual)[1];
  const total = JSON.parse(python(SUM, ROOT, path("archive"), "10001"))[0].reduce((a, b) => a + b);
  expect(python(block("python"), path())).toContain(`${total} counts`);
  const rows = python("import sys, duckdb; print(duckdb.sql(sys.argv[1]).fetchall())", path(), block("sql"));
  expect(rows).toMatch(/^\[\(.*\d+\.\d+\)\]/);
});
