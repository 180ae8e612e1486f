#!/usr/bin/env node
import { version } from "../package.json";

// Scripts ask for the version often, so that path loads nothing else.
if (process.argv.length === 3 && process.argv[2] === "--version") process.stdout.write(`${version}\n`);
else void import("./process").then(({ runInProcess }) => runInProcess());
