// A TypeScript transformer for the build. It makes each top-level declaration a constant with no side effects.
//
// - V8 must allow for a function declaration being reassigned, and checks its target at every call. A constant needs
//   no check, which shows in look-ups under a comparer.
// - A bundler keeps an unused class that has computed keys, and an unused call. Marked as pure, they go. So each
//   package can be one file, within which V8 inlines best.
import ts from 'typescript';

const { factory } = ts;

function constant(modifiers, name, value) {
  const declaration = factory.createVariableDeclaration(name, undefined, undefined, value);
  return factory.createVariableStatement(
    modifiers,
    factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
  );
}

function pure(value) {
  const arrow = factory.createArrowFunction(undefined, undefined, [], undefined, undefined, value);
  const call = factory.createCallExpression(arrow, undefined, []);
  return ts.addSyntheticLeadingComment(call, ts.SyntaxKind.MultiLineCommentTrivia, '#__PURE__');
}

const mayHaveEffects = (node) =>
  ts.isCallOrNewExpression(node) ||
  ts.isPropertyAccessExpression(node) ||
  ts.isBinaryExpression(node) ||
  (!ts.isArrowFunction(node) && ts.forEachChild(node, mayHaveEffects));

function fromFunction(declaration) {
  const { modifiers, asteriskToken, name, parameters, body } = declaration;
  // An arrow is the shorter once minified.
  const value = asteriskToken
    ? factory.createFunctionExpression([], asteriskToken, undefined, [], parameters, undefined, body)
    : factory.createArrowFunction(undefined, undefined, parameters, undefined, undefined, body);
  return ts.setCommentRange(constant(modifiers, name, value), declaration);
}

/** The call that follows a class sets up its prototype, and goes or stays with it. React Native has no `static {}`. */
const setsUpClass = (statement, previous) =>
  !!statement && !!previous && ts.isExpressionStatement(statement) && ts.isClassDeclaration(previous);

function fromClass({ modifiers, name, heritageClauses, members }, setUp) {
  const hasComputedKeys = members.some((member) => member.name && ts.isComputedPropertyName(member.name));
  // A class that needs no wrapper takes its name from the constant.
  if (!setUp && !hasComputedKeys)
    return constant(
      modifiers,
      name,
      factory.createClassExpression([], undefined, [], heritageClauses, members),
    );
  if (!setUp)
    return constant(
      modifiers,
      name,
      pure(factory.createClassExpression([], name, [], heritageClauses, members)),
    );
  const declaration = factory.createClassDeclaration([], name, [], heritageClauses, members);
  return constant(
    modifiers,
    name,
    pure(factory.createBlock([declaration, setUp, factory.createReturnStatement(name)], true)),
  );
}

function fromStatement(statement, index, all) {
  const { modifiers, declarationList } = statement;
  const next = all[index + 1];
  if (setsUpClass(statement, all[index - 1])) return [];
  if (ts.isClassDeclaration(statement)) return fromClass(statement, setsUpClass(next, statement) && next);
  if (!ts.isVariableStatement(statement) || !(declarationList.flags & ts.NodeFlags.Const)) return statement;
  const { declarations } = declarationList;
  if (!declarations.some(({ initializer }) => mayHaveEffects(initializer))) return statement;
  return declarations.map(({ name, initializer }) => constant(modifiers, name, pure(initializer)));
}

export const constants = () => (file) => {
  const imports = file.statements.filter(ts.isImportDeclaration);
  // Functions come first, as the language would hoist them.
  const functions = file.statements.filter(ts.isFunctionDeclaration);
  const rest = file.statements.filter((statement) => ![...imports, ...functions].includes(statement));
  return factory.updateSourceFile(file, [
    ...imports,
    ...functions.map(fromFunction),
    ...rest.flatMap(fromStatement),
  ]);
};
