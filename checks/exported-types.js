// Every type that a public signature names must be exported by the package that has the signature. Otherwise a user's
// `export const cursor = map.cursorAt()` does not compile with `declaration: true`, and the type has no reference page.
import { deepEqual } from 'node:assert/strict';
import { join } from 'node:path';
import ts from 'typescript';
import { PUBLISHED, ROOT } from './support.js';

const entries = PUBLISHED.map((folder) => join(ROOT, folder, 'dist/index.d.ts'));
const program = ts.createProgram(entries, {
  strict: true,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2022.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isOurs = (declaration) => !program.isSourceFileDefaultLibrary(declaration.getSourceFile());

/** What users see of an export. For a class or an interface that is every member, but not the base that it comes from. */
function signaturesOf(symbol) {
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return symbol.declarations;
  const inherited = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  return [
    ...symbol.declarations.flatMap(({ members }) => [...members]),
    ...inherited.flatMap(({ declarations }) => declarations ?? []).filter(isOurs),
    // A base's members may have its type parameters, which stand for these.
    ...symbol.declarations
      .flatMap(({ heritageClauses }) => [...(heritageClauses ?? [])].flatMap(({ types }) => [...types]))
      .filter(({ expression }) => !['Omit', 'Pick'].includes(expression.getText()))
      .flatMap(({ typeArguments }) => [...(typeArguments ?? [])]),
  ];
}

/** Adds the library's own types that a node names to `named`. */
function collectTypes(node, named) {
  if (ts.isTypeReferenceNode(node)) {
    const symbol = resolved(checker.getSymbolAtLocation(node.typeName));
    if (!(symbol.flags & ts.SymbolFlags.TypeParameter) && symbol.declarations.some(isOurs)) named.add(symbol);
    // The second argument of Omit is a list of names, and not the type of any value.
    if (symbol.name === 'Omit') return collectTypes(node.typeArguments[0], named);
  }
  ts.forEachChild(node, (child) => void collectTypes(child, named));
}

const missing = entries.flatMap((entry, i) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  const exported = new Set(checker.getExportsOfModule(module).map(resolved));
  const named = new Set(exported);
  for (const symbol of named) for (const signature of signaturesOf(symbol)) collectTypes(signature, named);
  const names = [...named].filter((symbol) => !exported.has(symbol)).map(({ name }) => name);
  return names.length > 0 ? [`${PUBLISHED[i]} does not export ${names.sort().join(', ')}`] : [];
});
deepEqual(missing, []);
