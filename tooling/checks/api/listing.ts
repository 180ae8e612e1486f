import ts from "typescript";

/** Deep enough for any data here, and an end for a type that holds itself. */
const DEEPEST = 8;

/** What one entry point exports. */
export interface Listing {
  lines: string[];
  /** The exports that have no doc comment. */
  undocumented: string[];
}

const byName = (a: ts.Symbol, b: ts.Symbol): number => (a.name < b.name ? -1 : Number(a.name > b.name));
const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function isOurs(symbol: ts.Symbol | undefined): boolean {
  return !symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes("/node_modules/"));
}

/**
 * Lists each entry's exports by their structure. A type that is exported stands by its name wherever else it is
 * used, and one that is not is spelled out, so any change that a user could notice changes the listing.
 */
export function listEntries(program: ts.Program, sources: readonly string[]): Map<string, Listing> {
  const checker = program.getTypeChecker();
  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (source: string): ts.Symbol[] => {
    const file = program.getSourceFile(source);
    const module = file && checker.getSymbolAtLocation(file);
    return module ? checker.getExportsOfModule(module).sort(byName) : [];
  };
  const names = new Map<ts.Type, string>();
  for (const symbol of sources.flatMap(exportsOf)) {
    const type = checker.getDeclaredTypeOfSymbol(target(symbol));
    if (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.UnionOrIntersection)) names.set(type, symbol.name);
  }

  const generics = new Set(sources.flatMap(exportsOf).map(target));

  function isRecord(type: ts.Type): boolean {
    if (type.isIntersection()) return type.types.every((part) => part.flags & ts.TypeFlags.Object);
    const listLike = checker.isArrayType(type) || checker.isTupleType(type);
    const own = type.symbol?.name === "__type" || isOurs(type.symbol);
    return Boolean(type.flags & ts.TypeFlags.Object) && own && !listLike && type.getProperties().length > 0;
  }

  function members(type: ts.Type): { label: string; type: ts.Type }[] {
    const visible = type.getProperties().filter((member) => !member.name.startsWith("#") && isOurs(member));
    return visible.sort(byName).map((member) => {
      const name = member.name.replace(/^__@(\w+)@\d+$/, "[Symbol.$1]");
      const declared = checker.getTypeOfSymbol(member);
      const optional = member.flags & ts.SymbolFlags.Optional;
      return optional
        ? { label: `${name}?`, type: checker.getNonNullableType(declared) }
        : { label: name, type: declared };
    });
  }

  function signatureText(signature: ts.Signature, depth: number): string {
    const parameters = signature.parameters.map((parameter) => {
      const node = parameter.valueDeclaration;
      const declared = checker.getTypeOfSymbol(parameter);
      const optional = node && ts.isParameter(node) && checker.isOptionalParameter(node);
      const rest = node && ts.isParameter(node) && node.dotDotDotToken ? "..." : "";
      const name = parameter.name.startsWith("__") ? "options" : parameter.name;
      return `${rest}${name}${optional ? "?" : ""}: ${text(optional ? checker.getNonNullableType(declared) : declared, depth)}`;
    });
    return `(${parameters.join(", ")}) => ${text(signature.getReturnType(), depth)}`;
  }

  function text(type: ts.Type, depth: number): string {
    const name = depth > 0 ? names.get(type) : undefined;
    if (name) return name;
    const inner = (part: ts.Type): string => text(part, depth + 1);
    const { aliasSymbol, aliasTypeArguments = [] } = type;
    if (depth > 0 && aliasSymbol && aliasTypeArguments.length > 0 && generics.has(aliasSymbol))
      return `${aliasSymbol.name}<${aliasTypeArguments.map(inner).join(", ")}>`;
    // The order in which the compiler met a union's members says nothing about the API.
    if (type.isUnion()) return type.types.map(inner).sort().join(" | ").replace("false | true", "boolean");
    if (depth > DEEPEST) return "…";
    const calls = type.getCallSignatures();
    if (calls.length > 0) return calls.map((signature) => signatureText(signature, depth + 1)).join(" & ");
    if (isRecord(type))
      return `{ ${members(type)
        .map((member) => `${member.label}: ${inner(member.type)}`)
        .join("; ")} }`;
    const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const parts =
      type.flags & ts.TypeFlags.Object && isReference
        ? checker.getTypeArguments(type as ts.TypeReference).map(inner)
        : [];
    if (checker.isTupleType(type)) return `[${parts.join(", ")}]`;
    if (parts.length > 0) return `${type.symbol.name}<${parts.join(", ")}>`.replace(/(?<=\dArray)<.*>$/, "");
    return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  }

  /** A record has a line for each member, down to `levels`. */
  function describe(label: string, type: ts.Type, depth: number, levels = 3): string[] {
    const open = levels > 0 && isRecord(type) && !(depth > 0 && names.has(type));
    if (!open) return [`${label}: ${text(type, depth)}`];
    return [
      label,
      ...indented(
        members(type).flatMap((member) => describe(member.label, member.type, depth + 1, levels - 1)),
      ),
    ];
  }

  function listExport(exported: ts.Symbol): string[] {
    const symbol = target(exported);
    const { name } = exported;
    if (symbol.flags & ts.SymbolFlags.Class) {
      const typeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      const constructors = typeOnly ? [] : checker.getTypeOfSymbol(symbol).getConstructSignatures();
      const made = constructors.map((signature) => `new ${signatureText(signature, 1)}`);
      return [
        ...describe(`${typeOnly ? "type" : "class"} ${name}`, checker.getDeclaredTypeOfSymbol(symbol), 0),
        ...indented(made),
      ];
    }
    if (symbol.flags & ts.SymbolFlags.Type)
      return describe(`type ${name}`, checker.getDeclaredTypeOfSymbol(symbol), 0);
    const kind = symbol.flags & ts.SymbolFlags.Function ? "function" : "const";
    // A table's rows stand on one line each.
    return describe(`${kind} ${name}`, checker.getTypeOfSymbol(symbol), 1, 1);
  }

  return new Map(
    sources.map((source) => {
      const symbols = exportsOf(source);
      const undocumented = symbols.filter(
        (symbol) => target(symbol).getDocumentationComment(checker).length === 0,
      );
      return [
        source,
        { lines: symbols.flatMap(listExport), undocumented: undocumented.map(({ name }) => name) },
      ];
    }),
  );
}
