// A TypeScript transformer for the build. It makes each top-level declaration a constant with no side effects.
//
// - V8 must allow for a function declaration being reassigned, and checks its target at every call. A constant needs
//   no check, which shows in look-ups under a comparer.
// - A bundler keeps an unused call, and an unused class that has computed keys or a base class. Marked as pure, they
//   go. So each package can be one file, within which V8 inlines best.
//
// Code that would mean something else afterwards stops the build, with an error that says how to write it.
import ts from 'typescript';

const { factory, SyntaxKind } = ts;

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
  return ts.addSyntheticLeadingComment(call, SyntaxKind.MultiLineCommentTrivia, '#__PURE__');
}

/** Whether a node passes `test`, or one inside it does. It does not look into the nodes that `isClosed` accepts. */
const contains = (node, test, isClosed = () => false) =>
  test(node) || (!isClosed(node) && !!ts.forEachChild(node, (child) => contains(child, test, isClosed)));

const isNamed = (node, name) => ts.isIdentifier(node) && node.text === name;

const mayHaveEffects = (initializer) =>
  contains(
    initializer,
    (node) =>
      ts.isCallOrNewExpression(node) || ts.isPropertyAccessExpression(node) || ts.isBinaryExpression(node),
    ts.isArrowFunction,
  );

/** Whether a function uses `this`, `arguments` or `new.target`, none of which an arrow has. */
function usesOwnBindings({ parameters, body }) {
  const isBinding = (node) =>
    node.kind === SyntaxKind.ThisKeyword ||
    isNamed(node, 'arguments') ||
    node.keywordToken === SyntaxKind.NewKeyword;
  const hasItsOwn = (node) =>
    (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) || ts.isPropertyDeclaration(node);
  return [...parameters, body].some((part) => contains(part, isBinding, hasItsOwn));
}

/** Whether a file calls a function with `new`, extends it or reads its prototype, none of which an arrow allows. */
const isConstructor = (name, file) =>
  contains(
    file,
    (node) =>
      (ts.isNewExpression(node) ||
        ts.isExpressionWithTypeArguments(node) ||
        (ts.isPropertyAccessExpression(node) && isNamed(node.name, 'prototype'))) &&
      isNamed(node.expression, name),
  );

/** The statement that follows a class sets up its prototype, and goes or stays with it. React Native has no `static {}`. */
const setsUpClass = (statement, previous) =>
  !!statement && !!previous && ts.isExpressionStatement(statement) && ts.isClassDeclaration(previous);

/** What the transformer would break in a top-level statement, and the way out. Undefined if it is safe. */
function objectionTo(statement, previous, file) {
  const name = statement.name?.text;
  const isFunction = ts.isFunctionDeclaration(statement);
  const hasOtherModifier = statement.modifiers?.some(({ kind }) => kind !== SyntaxKind.ExportKeyword);
  if ((isFunction || ts.isClassDeclaration(statement)) && hasOtherModifier)
    return `${name ?? 'A declaration'} is async or a default export. Write it as a named constant.`;
  if (isFunction && !statement.asteriskToken && (usesOwnBindings(statement) || isConstructor(name, file)))
    return `${name} uses this, arguments or new, but would become an arrow. Write "const ${name} = function …".`;
  if (ts.isVariableStatement(statement) && contains(statement, ts.isAwaitExpression, ts.isFunctionLike))
    return 'A top-level await cannot go into a pure constant. Move it into a function.';
  if (setsUpClass(statement, previous) && !contains(statement, (node) => isNamed(node, previous.name.text)))
    return `The statement after the class ${previous.name.text} would be dropped with it, but does not use it. Move it.`;
  return undefined;
}

function fromFunction(declaration) {
  const { modifiers, asteriskToken, name, parameters, body } = declaration;
  const value = asteriskToken
    ? factory.createFunctionExpression([], asteriskToken, undefined, [], parameters, undefined, body)
    : factory.createArrowFunction(undefined, undefined, parameters, undefined, undefined, body);
  return ts.setCommentRange(constant(modifiers, name, value), declaration);
}

function fromClass({ modifiers, name, heritageClauses, members }, setUp) {
  const declaration = factory.createClassDeclaration([], name, [], heritageClauses, members);
  const statements = [declaration, ...(setUp ? [setUp] : []), factory.createReturnStatement(name)];
  return constant(modifiers, name, pure(factory.createBlock(statements, true)));
}

function fromStatement(statement, index, all) {
  const { modifiers, declarationList } = statement;
  const next = all[index + 1];
  if (ts.isImportDeclaration(statement) || ts.isFunctionDeclaration(statement)) return [];
  if (setsUpClass(statement, all[index - 1])) return [];
  if (ts.isClassDeclaration(statement)) return fromClass(statement, setsUpClass(next, statement) && next);
  if (!ts.isVariableStatement(statement) || !(declarationList.flags & ts.NodeFlags.Const)) return statement;
  const { declarations } = declarationList;
  if (!declarations.some(({ initializer }) => mayHaveEffects(initializer))) return statement;
  return declarations.map(({ name, initializer }) => constant(modifiers, name, pure(initializer)));
}

export const constants = () => (file) => {
  const { statements } = file;
  statements.forEach((statement, index) => {
    const objection = objectionTo(statement, statements[index - 1], file);
    if (objection) throw new Error(`${file.fileName}: ${objection}`);
  });
  return factory.updateSourceFile(file, [
    ...statements.filter(ts.isImportDeclaration),
    // Functions come first, as the language would hoist them.
    ...statements.filter(ts.isFunctionDeclaration).map(fromFunction),
    ...statements.flatMap(fromStatement),
  ]);
};
