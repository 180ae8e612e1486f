/** A program that loads entry points both ways, and prints their exports and whatever that disturbed. */
export const IMPORT_PROBE = `
import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
const native = [];
const dlopen = process.dlopen;
process.dlopen = (module, file, ...rest) => (native.push(file), dlopen(module, file, ...rest));
async function state() {
  await new Promise((resolve) => setTimeout(resolve, 50));
  const globals = [globalThis, Symbol, Object.prototype, Array.prototype].flatMap(Object.getOwnPropertyNames);
  const listeners = process.eventNames().map((name) => String(name) + process.listenerCount(name));
  return [...globals, ...listeners, ...Object.keys(process.env), ...process.getActiveResourcesInfo()];
}
const before = await state();
const entries = [];
for (const specifier of process.argv.slice(2)) {
  const names = (module) => Object.keys(module).sort();
  entries.push({ imported: names(await import(specifier)), required: names(require(specifier)) });
}
const added = (await state()).filter((item) => !before.includes(item));
console.log(JSON.stringify({ entries, disturbed: [...native, ...added] }));
`;
