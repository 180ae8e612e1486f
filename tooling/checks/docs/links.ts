import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { ROOT } from "../../testing/workspace";

const withoutCode = (text: string): string => text.replace(/^```.*?^```$/gms, "");

function anchorsOf(text: string): string[] {
  return [...withoutCode(text).matchAll(/^#+ (.*)$/gm)].map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

/** The links within the project that lead to no file or no heading. */
export function linkFaults(pages: Record<string, string>): string[] {
  return Object.entries(pages).flatMap(([page, text]) =>
    [...withoutCode(text).matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].flatMap(
      ([link, path, anchor]) => {
        const target = path ? resolve(dirname(page), path) : page;
        const found = anchor ? anchorsOf(pages[target] ?? "").includes(anchor) : existsSync(target);
        return found ? [] : [`${relative(ROOT, page)}: ${link.slice(2, -1)} leads nowhere`];
      },
    ),
  );
}
