// `npm install git+URL` runs this, and installs the workspace's root alone. So the command line is bundled with
// its sibling packages into dist/, and the root's dependencies are what those need from other people.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const { build } = await import("tsup");
  await build({
    config: false,
    entry: ["apps/cli/src/main.ts"],
    format: "esm",
    target: "node20",
    splitting: true,
    removeNodeProtocol: false,
    clean: true,
    silent: true,
  });
}
