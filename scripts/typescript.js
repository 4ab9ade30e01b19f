// A rollup plugin that compiles each file by itself, which is several times as fast. `npm run typecheck` checks the types.
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { constants } from './constants.js';

const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
const compilerOptions = { ...config.compilerOptions, paths: undefined, sourceMap: true };

const transformers = { after: [constants] };

export const compile = (source, fileName) =>
  ts.transpileModule(source, { fileName, compilerOptions, reportDiagnostics: true, transformers });

export const typescript = {
  name: 'typescript',
  resolveId(id, importer) {
    const [, folder, entry = 'index'] = /^@ordered-collections\/([\w-]+)(?:\/(\w+))?$/.exec(id) ?? [];
    if (folder) return resolve(`packages/${folder}/src/${entry}.ts`);
    return importer && id.startsWith('.') ? resolve(dirname(importer), id.replace(/\.js$/, '.ts')) : null;
  },
  transform(source, fileName) {
    const { outputText, sourceMapText, diagnostics } = compile(source, fileName);
    for (const { messageText, start } of diagnostics)
      this.error(ts.flattenDiagnosticMessageText(messageText, '\n'), start);
    return { code: outputText.replace(/^\/\/# sourceMappingURL=.*/m, ''), map: sourceMapText };
  },
};
