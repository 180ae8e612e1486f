// The page is one file, so that it works from any folder, a USB stick or a server, and loads nothing.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { noticesOf } from "../../tooling/presets/notices.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const ICON =
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><path d='M0 15h3l2-13 2 12 3-6 2 7h4' fill='none' stroke='%230b62c4' stroke-width='2'/></svg>";

/**
 * @param {string} tsconfig says where the sibling packages are
 * @returns {Promise<string>}
 */
export async function buildPage(tsconfig) {
  /** @type {Record<string, unknown>} */
  const inputs = {};
  /** @type {(entry: string, define?: Record<string, string>) => Promise<string>} */
  const bundle = async (entry, define) => {
    const { outputFiles, metafile } = await build({
      absWorkingDir: HERE,
      entryPoints: [entry],
      tsconfig,
      define,
      bundle: true,
      minify: true,
      write: false,
      metafile: true,
      target: "es2022",
      jsx: "automatic",
      jsxImportSource: "preact",
      legalComments: "none",
    });
    Object.assign(inputs, metafile.inputs);
    return (outputFiles[0]?.text ?? "").replaceAll("<!--", "\\x3C!--");
  };
  const style = await bundle("src/style/index.css");
  const script = await bundle("src/main.tsx", {
    ANALYST_SOURCE: JSON.stringify(await bundle("src/model/analyst.ts")),
  });
  /** @type {(text: string) => string} */
  const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const policy = `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; style-src ${hash(style)}; img-src data:; worker-src blob:; connect-src ws://127.0.0.1:* ws://localhost:*; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="content-security-policy" content="${policy}">
<title>dppkit spectrometer</title>
<link rel="icon" href="data:image/svg+xml,${ICON}">
<style>${style}</style>
</head>
<body><noscript>This page needs JavaScript.</noscript><script>${script}</script></body>
</html>
<!-- dppkit is under the MIT licence. This page also holds:

${noticesOf({ inputs }, HERE).replaceAll("--", "- -")}-->
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(join(HERE, "dist"), { recursive: true });
  writeFileSync(
    join(HERE, "dist", "index.html"),
    await buildPage(join(HERE, "../../tooling/presets/tsconfig.json")),
  );
}
