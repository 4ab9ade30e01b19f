// A TypeScript transformer for the build. It gives the library's internal properties short names, which a user's
// minifier cannot know that it may do. That is about a twentieth of a bundle.
//
// A name is internal if the source declares it as a member, and neither the API report nor ECMAScript has it.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { LIBRARIES } from './libraries.js';

const { factory } = ts;
const ROOT = fileURLToPath(new URL('..', import.meta.url));
// Those first that minified code is full of already, which compress best.
const LETTERS = 'tensriocualfhdpmygxbwvkzjqTSRENOCAILMDPBFKHUWVGJQXYZ';

// The library reads these on other code's objects, and checks/consumers.js looks for the last in a bundle.
const KEPT = [
  'compareTo',
  'depth',
  'maxArrayLength',
  'breakLength',
  'inspect',
  '__defineGetter__',
  'isFiled',
];

// ECMAScript has these too, but on objects that the library never reads.
const ALSO_INTERNAL = ['code', 'offset', 'source'];

// Outside, these are only methods, and inside only fields. So they are renamed wherever they are not called or methods.
const FIELDS = ['count', 'sign', 'first', 'reversed'];

function nodesIn(texts) {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), ts.forEachChild(node, visit));
  for (const text of texts) visit(ts.createSourceFile('file.ts', text, ts.ScriptTarget.ES2022));
  return nodes;
}

function readAll(folder, pattern) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => pattern.test(file));
  return files.sort().map((file) => readFileSync(join(folder, file), 'utf8'));
}

const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || (ts.isParameter(node) && node.modifiers);
const membersIn = (nodes) =>
  nodes
    .filter((node) => isMember(node) && node.name && ts.isIdentifier(node.name))
    .map((node) => node.name.text);

function chooseNames() {
  const source = nodesIn(LIBRARIES.flatMap((name) => readAll(join(ROOT, `packages/${name}/src`), /\.ts$/)));
  const [, report] = readFileSync(join(ROOT, 'checks/ordered-collections.api.md'), 'utf8').split(
    /```(?:ts)?/,
  );
  const standard = readAll(dirname(ts.getDefaultLibFilePath({})), /^lib\.es.*\.d\.ts$/);
  const testedFor = source
    .filter((node) => node.operatorToken?.kind === ts.SyntaxKind.InKeyword)
    .map((node) => node.left.text);
  const outside = new Set([...KEPT, ...testedFor, ...membersIn(nodesIn([report, ...standard]))]);

  const uses = new Map(
    membersIn(source)
      .filter(
        (name) => [...FIELDS, ...ALSO_INTERNAL].includes(name) || (name.length > 2 && !outside.has(name)),
      )
      .map((name) => [name, 0]),
  );
  for (const { name } of source.filter(
    (node) => node.name && (namesProperty(node) || ts.isBindingElement(node)),
  ))
    if (uses.has(name.text)) uses.set(name.text, uses.get(name.text) + 1);
  const taken = new Set([
    ...outside,
    ...source.filter(ts.isPropertyAccessExpression).map(({ name }) => name.text),
  ]);
  const pairs = [...LETTERS.slice(0, 20)].flatMap((second) =>
    [...LETTERS.slice(0, 20)].map((first) => first + second),
  );
  const free = [...LETTERS, '_', '$', ...pairs].filter((name) => !taken.has(name));
  // The commonest get one letter.
  return new Map([...uses].sort((a, b) => b[1] - a[1]).map(([name], rank) => [name, free[rank]]));
}

let names;

export const shortNames = (context) => {
  names ??= chooseNames();
  const shortFor = (name) =>
    name && ts.isIdentifier(name) && names.has(name.text) && factory.createIdentifier(names.get(name.text));
  const visit = (original, parent) => {
    const node = ts.visitEachChild(
      original,
      (child) => {
        const isProperty = ts.isBindingElement(original)
          ? child === original.propertyName
          : child === original.name && namesProperty(original);
        const isMethod =
          ts.isMethodDeclaration(original) ||
          (parent && ts.isCallExpression(parent) && parent.expression === original);
        return (
          (isProperty && !(isMethod && FIELDS.includes(child.text)) && shortFor(child)) ||
          visit(child, original)
        );
      },
      context,
    );
    if (ts.isShorthandPropertyAssignment(node) && shortFor(node.name))
      return factory.createPropertyAssignment(shortFor(node.name), node.name);
    const isShorthand =
      ts.isBindingElement(node) &&
      ts.isObjectBindingPattern(parent) &&
      !node.propertyName &&
      !node.dotDotDotToken;
    return isShorthand && shortFor(node.name)
      ? factory.createBindingElement(undefined, shortFor(node.name), node.name, node.initializer)
      : node;
  };
  return visit;
};

const namesProperty = (node) =>
  ts.isPropertyAccessExpression(node) || ts.isPropertyAssignment(node) || ts.isClassElement(node);
