async function load() {
  const [reading, { parquetHeader }, writing, { writePageHeader }] = await Promise.all([
    import("hyparquet"),
    import("hyparquet/src/column.js"),
    import("hyparquet-writer"),
    import("hyparquet-writer/src/datapage.js"),
  ]);
  const { parquetMetadataAsync, parquetRead } = reading;
  const { ByteWriter, ParquetWriter } = writing;
  return { parquetMetadataAsync, parquetRead, parquetHeader, ByteWriter, ParquetWriter, writePageHeader };
}

export type Library = Awaited<ReturnType<typeof load>>;
let loading: Promise<Library> | undefined;

/** The Parquet libraries, loaded on first use. They are ES modules, which the CommonJS build could not require. */
export function library(): Promise<Library> {
  loading ??= load();
  return loading;
}
