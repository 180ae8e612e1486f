import { posix } from "node:path";
import ts from "typescript";

/** The files that one imports. Imports of types count, since a reader has to follow them too. */
function importsOf(path: string, files: Record<string, string>): string[] {
  return ts.preProcessFile(files[path] ?? "", true, true).importedFiles.flatMap(({ fileName }) => {
    if (!fileName.startsWith(".")) return [];
    const stem = posix.join(posix.dirname(path), fileName).replace(/\/$/, "");
    return [stem, `${stem}.ts`, `${stem}.tsx`, `${stem}/index.ts`].find((name) => name in files) ?? [];
  });
}

/** Circles of imports among these files, given as text by path. Each begins and ends with the same path. */
export function importCircles(files: Record<string, string>): string[][] {
  const circles: string[][] = [];
  const done = new Set<string>();
  const visit = (path: string, trail: readonly string[]): void => {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path]);
    else if (!done.has(path)) {
      for (const next of new Set(importsOf(path, files))) visit(next, [...trail, path]);
      done.add(path);
    }
  };
  for (const path of Object.keys(files).sort()) visit(path, []);
  return circles;
}
