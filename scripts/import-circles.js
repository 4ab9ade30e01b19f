// An ESLint rule against circles of imports. It counts imports of types too, which import-x/no-cycle leaves out.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const fileFor = (importer, path) => resolve(dirname(importer), path.replace(/\.js$/, '.ts'));

const knownImports = new Map();

/** The source files that a file imports by a relative path. It is read each time, because an editor may have changed it. */
function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (knownImports.get(file)?.text !== text) {
    const paths = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    knownImports.set(file, {
      text,
      files: paths.filter((path) => path.startsWith('.')).map((path) => fileFor(file, path)),
    });
  }
  return knownImports.get(file).files;
}

/** The files on a way of imports from one file to another, if there is one. */
function wayBetween(from, to, passed) {
  if (from === to) return [to];
  if (passed.has(from)) return undefined;
  passed.add(from);
  for (const next of importsOf(from)) {
    const way = wayBetween(next, to, passed);
    if (way) return [from, ...way];
  }
  return undefined;
}

export const noImportCircle = {
  create(context) {
    const passed = new Set();
    const check = ({ source }) => {
      if (!source?.value.startsWith('.')) return;
      const way = wayBetween(fileFor(context.filename, source.value), context.filename, passed);
      if (way)
        context.report({
          node: source,
          message: `This leads back here: ${way.map((file) => basename(file)).join(' → ')}.`,
        });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
