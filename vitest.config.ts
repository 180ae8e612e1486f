import { defineConfig } from "vitest/config";
import { vitestPreset } from "./tooling/presets/vitest";

export default defineConfig(({ mode }) => vitestPreset(mode));
