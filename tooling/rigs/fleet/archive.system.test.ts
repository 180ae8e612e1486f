import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { toCsv } from "@dppkit/listmode";
import { toParquet } from "@dppkit/listmode/parquet";
import { listSeries } from "@dppkit/store/archive";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { collect, format, gap, header, recording, records } from "../../../packages/listmode/testing/records";
import { installFromCondaForge } from "../../testing/conda";
import { scratchFolder } from "../../testing/scratch";
import { started } from "../../testing/started";
import { ROOT } from "../../testing/workspace";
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

const AS_IN_CSV = `
import sys, csv, json, duckdb, pyarrow.parquet as pq
found = {}
for name in sys.argv[1:]:
  columns, *lines = csv.reader(open(name + ".csv"))
  rows = [tuple(float(cell) if "." in cell else int(cell) for cell in line) for line in lines]
  file = pq.ParquetFile(name + ".parquet")
  table = file.read()
  assert table.column_names == columns and list(zip(*table.to_pydict().values())) == rows, name
  assert duckdb.sql(f"FROM '{name}.parquet'").fetchall() == rows, name
  # A filter goes by each group's statistics.
  for column, value in zip(columns, rows[-1] if rows else []):
    count = sum(row[columns.index(column)] == value for row in rows)
    assert pq.read_table(name + ".parquet", filters=[(column, "=", value)]).num_rows == count, column
    assert duckdb.execute(f"SELECT count(*) FROM '{name}.parquet' WHERE {column} = ?", [value]).fetchone()[0] == count, column
  found[name] = [len(rows), file.num_row_groups, json.loads(file.metadata.metadata[b"dppkit"])["gapCount"]]
print(json.dumps(found))`;

test("list mode's Parquet has the rows of its CSV, for pyarrow and for DuckDB", async () => {
  const path = scratchFolder();
  const hex = (word: number) => word.toString(16).padStart(8, "0");
  const events = (count: number, amplitudes: number) =>
    Array.from({ length: count }, (_, at) => hex((at % amplitudes) * 0x1_0000 + (at >> 2))).join("");
  // Between them, their pages are plain, of one value, and of places in one byte and in two.
  const runs = {
    empty: [header(), []],
    one: [header(), [records("80000000 01000005")]],
    extremes: [header(), [records("80000000 01000005"), gap(1, 2), records("02000001 bfffffff 7fffffff")]],
    frames: [header(format("frame", "none", 1000)), [records(`c48d0abc ${events(99, 7)} c48d4abc 00100007`)]],
    short: [header(format("noTimeTag")), [records(`8001 ${"0010".repeat(1000)} 8002 0020`)]],
    groups: [
      header(),
      [records(`bfff0000 ${events(100_001, 9000)}`), gap(), records(`bfff0001 ${events(40_002, 200)}`)],
    ],
  };
  for (const [name, [head, items]] of Object.entries(runs))
    for (const [extension, write] of Object.entries({ csv: toCsv, parquet: toParquet }))
      writeFileSync(
        path(`${name}.${extension}`),
        Buffer.concat(await collect(write(await recording(head, items)))),
      );
  expect(JSON.parse(python(AS_IN_CSV, path(), ...Object.keys(runs)))).toEqual({
    empty: [0, 0, 0],
    one: [1, 1, 0],
    extremes: [3, 1, 1],
    frames: [100, 1, 0],
    short: [1001, 1, 0],
    groups: [140_003, 2, 1],
  });
});
