import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "node20",
  tsconfig: "../../tooling/presets/tsconfig.json",
  splitting: true,
  removeNodeProtocol: false,
  clean: true,
});
