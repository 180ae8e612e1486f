// Lays out dist/ as Node-RED expects it: dppkit.js with dppkit.html, icons/ and locales/ beside it.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { noticesOf } from "../../../tooling/presets/notices.mjs";
import texts from "../locales/en-US/texts.json";
import { isRecord } from "../src/declarations/fields";
import { DEVICE, PALETTE, typeOf } from "../src/declarations/nodes";
import { THREAD_FILE } from "../src/nodes/list-mode/files";
import { WIDGET_FILE } from "../src/nodes/view/files";
import { bundle, PACKAGE } from "./bundle";
import { templateOf } from "./template";

const DIST = join(PACKAGE, "dist");
const NODES = [DEVICE, ...PALETTE];

const read = (...path: string[]): string => readFileSync(join(PACKAGE, ...path), "utf8");

function write(path: string, content: string): void {
  mkdirSync(dirname(join(DIST, path)), { recursive: true });
  writeFileSync(join(DIST, path), content);
}

function hasText(key: string): boolean {
  return typeof key.split(".").reduce<unknown>((at, part) => isRecord(at) && at[part], texts) === "string";
}

/** A line `{{name}}` in a help page stands for `parts/name.md`. */
function helpOf(language: string): string {
  const pages = NODES.map((declaration) => {
    const page = read("locales", language, `${declaration.name}.md`).replace(
      /^\{\{([\w-]+)\}\}$/gm,
      (_, part) => read("locales", language, "parts", `${part}.md`).trim(),
    );
    return `<script type="text/markdown" data-help-name="${typeOf(declaration)}">\n${page}</script>\n`;
  });
  return pages.join("");
}

async function main(): Promise<void> {
  const forNode = { platform: "node", format: "cjs", target: "node20" } as const;
  const [thread, runtime, editor, widget] = await Promise.all([
    bundle("src/nodes/list-mode/thread.ts", forNode),
    bundle("src/index.ts", { ...forNode, footer: { js: "module.exports = module.exports.default;" } }),
    bundle("editor/index.ts", { format: "iife", target: "es2022", minify: true }),
    bundle("widget/index.ts", { format: "iife", globalName: "dppkitView", target: "es2022", minify: true }),
  ]);
  rmSync(DIST, { recursive: true, force: true });
  write("dppkit.js", runtime.code);
  write(THREAD_FILE, thread.code);
  write(WIDGET_FILE, widget.code);
  write(
    "NOTICES.txt",
    noticesOf({ inputs: { ...runtime.inputs, ...editor.inputs, ...widget.inputs } }, PACKAGE),
  );
  const templates = NODES.map((declaration) => templateOf(declaration, hasText));
  const style = `<style>\n${read("editor", "style.css")}</style>`;
  write(
    "dppkit.html",
    [style, ...templates, `<script type="text/javascript">\n${editor.code}</script>\n`].join("\n"),
  );
  for (const language of readdirSync(join(PACKAGE, "locales"))) {
    write(`locales/${language}/dppkit.json`, read("locales", language, "texts.json"));
    write(`locales/${language}/dppkit.html`, helpOf(language));
  }
  cpSync(join(PACKAGE, "icons"), join(DIST, "icons"), { recursive: true });
}

void main();
