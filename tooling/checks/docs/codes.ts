import ts from "typescript";
import { compilerOptions } from "../../testing/workspace";

const CODE = /^[A-Z]{3,}$|^[A-Z]+(_[A-Z]+)+$/;
/** The operating system's, such as ENOENT. */
const ERRNO = /^E[A-Z]+$/;

/** The name of the property, variable or parameter that an expression's value goes to. */
function destinationOf(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  const { parent } = node;
  const isChoice =
    ts.isConditionalExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken);
  if (isChoice) return destinationOf(parent, checker);
  if (ts.isPropertyAssignment(parent) || ts.isVariableDeclaration(parent)) return parent.name.getText();
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return undefined;
  const place = parent.arguments?.indexOf(node as ts.Expression) ?? -1;
  return checker.getResolvedSignature(parent)?.parameters[place]?.name;
}

/** Every word in capitals in these source files, and whether it is anywhere given as a `code`. */
export function wordsIn(paths: string[]): Map<string, boolean> {
  const program = ts.createProgram(paths, compilerOptions());
  const checker = program.getTypeChecker();
  const words = new Map<string, boolean>();
  const visit = (node: ts.Node): void => {
    // Messages can also stand in an object, under their codes.
    if (ts.isIdentifier(node) && CODE.test(node.text) && ts.isPropertyAssignment(node.parent))
      words.set(node.text, words.get(node.text) || destinationOf(node.parent.parent, checker) === "messages");
    if (ts.isStringLiteral(node) && CODE.test(node.text) && !ERRNO.test(node.text))
      words.set(node.text, words.get(node.text) || destinationOf(node, checker) === "code");
    ts.forEachChild(node, visit);
  };
  for (const path of paths) ts.forEachChild(program.getSourceFile(path) as ts.Node, visit);
  return words;
}

/** The page must have a row for each code, and none for a word that the source lacks. */
export function codeFaults(page: string, words: Map<string, boolean>): string[] {
  const listed = [...page.matchAll(/^\| (`[A-Z].*?) \|/gm)].flatMap(
    ([, cell = ""]) => cell.match(/\w+/g) ?? [],
  );
  const missing = [...words].flatMap(([word, isCode]) => (isCode && !listed.includes(word) ? [word] : []));
  return [
    ...missing.map((code) => `docs/codes.md has no row for ${code}`),
    ...listed
      .filter((code) => !words.has(code))
      .map((code) => `docs/codes.md lists ${code}, which no source has`),
  ];
}
