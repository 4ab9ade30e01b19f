// A TypeScript transformer for the build. V8 must allow for a function declaration being reassigned, and checks its
// target at every call; a constant needs no check. That is worth up to a tenth on look-ups under a comparer.
import ts from 'typescript';

const { factory } = ts;

function toConstant({ modifiers, asteriskToken, name, parameters, body }) {
  const value = factory.createFunctionExpression(
    [],
    asteriskToken,
    undefined,
    [],
    parameters,
    undefined,
    body,
  );
  const declaration = factory.createVariableDeclaration(name, undefined, undefined, value);
  return factory.createVariableStatement(
    modifiers,
    factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
  );
}

/** Turns a module's function declarations into constants, and hoists them as the language would. */
export const constantFunctions = () => (file) => {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const functions = file.statements.filter(ts.isFunctionDeclaration);
  const rest = file.statements.filter((statement) => ![...imports, ...functions].includes(statement));
  return factory.updateSourceFile(file, [...imports, ...functions.map(toConstant), ...rest]);
};
