// A rollup plugin that compiles each file by itself, which is several times as fast. `npm run typecheck` checks the types.
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { constants } from './constants.js';
import { shortNames } from './short-names.js';

const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
const compilerOptions = { ...config.compilerOptions, paths: undefined, sourceMap: true };

export const compile = (source, fileName, after) =>
  ts.transpileModule(source, { fileName, compilerOptions, reportDiagnostics: true, transformers: { after } });

export const typescript = {
  name: 'typescript',
  resolveId(id, importer) {
    const [, folder, entry = 'index'] = /^@ordered-collections\/([\w-]+)(?:\/(\w+))?$/.exec(id) ?? [];
    if (folder) return resolve(`packages/${folder}/src/${entry}.ts`);
    return importer && id.startsWith('.') ? resolve(dirname(importer), id.replace(/\.js$/, '.ts')) : null;
  },
  transform(source, fileName) {
    const { outputText, sourceMapText, diagnostics } = compile(source, fileName, [constants, shortNames]);
    for (const { messageText, start } of diagnostics)
      this.error(ts.flattenDiagnosticMessageText(messageText, '\n'), start);
    return { code: outputText.replace(/^\/\/# sourceMappingURL=.*/m, ''), map: sourceMapText };
  },
};
