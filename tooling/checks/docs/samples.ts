import { relative } from "node:path";
import ts from "typescript";
import { compilerOptions, ROOT } from "../../testing/workspace";

const CODE_BLOCK = /^```(?:ts|typescript|js|javascript)\n(.*?)^```$/gms;

/** Type-checks each TypeScript or JavaScript block of the pages as a module of its own, and gives the faults. */
export function sampleFaults(pages: Record<string, string>): string[] {
  const samples = new Map<string, { page: string; firstLine: number; code: string }>();
  for (const [page, text] of Object.entries(pages)) {
    for (const { 1: code = "", index } of text.matchAll(CODE_BLOCK)) {
      const firstLine = text.slice(0, index).split("\n").length + 1;
      samples.set(`${page.replaceAll("\\", "/")}.${firstLine}.ts`, {
        page,
        firstLine,
        code: `${code}\nexport {};`,
      });
    }
  }
  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  const readFile = host.readFile;
  host.readFile = (path) => samples.get(path)?.code ?? readFile(path);
  const program = ts.createProgram([...samples.keys()], options, host);
  return [...samples].flatMap(([path, { page, firstLine }]) => {
    const file = program.getSourceFile(path);
    if (!file) throw new Error(`The compiler did not take the sample at ${page}:${firstLine}.`);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) => {
        const line = firstLine + file.getLineAndCharacterOfPosition(start).line;
        return `${relative(ROOT, page)}:${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
      },
    );
  });
}
