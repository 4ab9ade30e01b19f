// Compiles and runs every example in the manual and in TSDoc, and checks the results that it shows.
import { Window } from 'happy-dom';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { afterEach, expect, it, vi } from 'vitest';
import { LIBRARIES } from '../scripts/libraries.js';
import { exampleFor } from '../scripts/reference/examples.js';
import * as library from '../src/index.js';

const PRELUDE = `import { ${Object.keys(library).join(', ')} } from 'ordered-collections';\n`;
const require = createRequire(import.meta.url);
const load = (id) => (id.includes('ordered-collections') ? library : require(id));
const CLAIM = /; \/\/ (=>|throws) (.*)/g;

const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file}`);

const packages = LIBRARIES.map((name) => `packages/${name}`);
const files = [
  'README.md',
  ...filesIn('docs', '.md'),
  ...packages.flatMap((folder) => [`${folder}/README.md`, ...filesIn(`${folder}/src`, '.ts')]),
];

const inherits = (type, base) =>
  !!type && (type.name === base || inherits(Object.getPrototypeOf(type), base));

/** An example in a base class, as the reference shows it for each class that inherits it. */
function formsOf(code, fileText) {
  const base = /^export abstract class (\w+)/m.exec(fileText)?.[1];
  const heirs = Object.keys(library).filter((name) => base && inherits(library[name], base));
  return [...new Set([code, ...heirs.map((name) => exampleFor(name, code) ?? code)])];
}

const examples = files.flatMap((file) => {
  const text = readFileSync(file, 'utf8').replace(/^ *\* ?/gm, '');
  return [...text.matchAll(/```(?:ts|js|typescript|javascript)\n(.*?)```/gs)].flatMap(
    ({ 1: written, index }) =>
      formsOf(written, text).map((code, form) => ({
        name: `${file}:${text.slice(0, index).split('\n').length}${form > 0 ? `, form ${form}` : ''}`,
        code: /from '@?ordered-collections/.test(code) ? code : PRELUDE + code,
      })),
  );
});

/** Turns each top-level statement that ends in a claim into a call of `check`. */
function withChecks(code) {
  const { statements } = ts.createSourceFile('example.ts', code, ts.ScriptTarget.ES2022, true);
  const rewrite = (statement) => {
    const [, kind, expected] = /^ \/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    return kind
      ? `check('${kind}', () => (${statement.expression.getText()}), ${expected});`
      : statement.getText();
  };
  return statements.map(rewrite).join('\n');
}

/** Runs some TypeScript, and gives what it exports. */
function runExample(code, check?) {
  const script = ts.transpile(code, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  const exported = {};
  new Function('require', 'exports', 'check', script)(load, exported, check);
  return exported;
}

afterEach(() => vi.unstubAllGlobals());

it.each(examples)('$name shows true results', ({ code }) => {
  let checked = 0;
  const check = (kind, action, expected) => {
    checked++;
    if (kind === 'throws') expect(action).toThrow(expected);
    else expect(action()).toStrictEqual(expected);
  };
  runExample(withChecks(code), check);
  expect(checked).toBe(code.match(CLAIM)?.length);
});

it('has a React example whose button shows the new version', async () => {
  const window = new Window();
  const { document, navigator } = window;
  for (const [name, value] of Object.entries({ window, document, navigator, IS_REACT_ACT_ENVIRONMENT: true }))
    vi.stubGlobal(name, value);
  const { code } = examples.find((example) => example.code.includes("from 'react'"));
  const { Scores } = runExample(`${code}export { Scores };`);
  const { act, createElement } = require('react');
  const page = document.createElement('div');
  const root = require('react-dom/client').createRoot(page);
  await act(async () => root.render(createElement(Scores)));
  await act(async () => page.querySelector('button').click());
  expect(page.textContent).toBe('2 5');
  await act(async () => root.unmount());
});

/** The checks that `tsc --init` turns on in a new project. */
function checksOfNewProject() {
  const folder = mkdtempSync(join(tmpdir(), 'new-project-'));
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--init'], { cwd: folder });
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  rmSync(folder, { recursive: true });
  return Object.fromEntries(Object.entries(config.compilerOptions).filter(([, value]) => value === true));
}

it('compiles every example as a new project would, and says what to do with a native set as a lazy operand', () => {
  const sources = new Map(
    examples.map(({ name, code }) => [resolve(`${name.replace(/\W/g, '-')}.ts`), code]),
  );
  const mistake = resolve('mistake.ts');
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    resolve('.'),
  );
  Object.assign(options, checksOfNewProject());
  expect(options.noUncheckedIndexedAccess).toBe(true);
  options.paths['ordered-collections'] = ['./src/index.ts'];
  options.noUnusedLocals = false;
  options.noUnusedParameters = false;
  options.skipLibCheck = true;
  const host = ts.createCompilerHost(options);
  host.readFile = (file) =>
    file === mistake ? `${PRELUDE}unionOf(new Set([1]));` : (sources.get(file) ?? ts.sys.readFile(file));
  const program = ts.createProgram([...sources.keys(), mistake], options, host);
  const problems = [...sources.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(ts.formatDiagnostics(problems, host)).toBe('');
  const advice = ts.getPreEmitDiagnostics(program, program.getSourceFile(mistake));
  expect(ts.formatDiagnostics(advice, host)).toContain('Pass new OrderedSet(it) instead');
  expect(sources.size).toBeGreaterThan(30);
});
