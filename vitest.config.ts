import { defineConfig } from "vitest/config";
import { vitestPreset } from "./tooling/presets/vitest.ts";

export default defineConfig(({ mode }) => vitestPreset(mode));
