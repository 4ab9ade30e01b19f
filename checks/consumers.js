// What applications do with the installed packages: load them both ways, and compile against them.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixture, LIBRARIES, run, tool } from './support.js';

export function checkMixedModules(project) {
  copyFileSync(fixture('mixed-modules.js'), join(project, 'mixed-modules.js'));
  run(project, process.execPath, 'mixed-modules.js', ...LIBRARIES);
}

export function checkTypes(project) {
  for (const extension of ['mts', 'cts'])
    copyFileSync(fixture('consumer.ts'), join(project, `consumer.${extension}`));
  const setups = [
    { module: 'NodeNext', moduleResolution: 'NodeNext', files: ['consumer.mts', 'consumer.cts'] },
    { module: 'ESNext', moduleResolution: 'Bundler', files: ['consumer.mts'] },
  ];
  const common = { strict: true, skipLibCheck: false, target: 'ES2022', types: [] };
  for (const compiler of ['typescript-5.0', 'typescript-5.6', 'typescript', 'typescript-7']) {
    // TypeScript 5.0 cannot name a type that a package only re-exports, as the separate packages do with core's.
    const output =
      compiler === 'typescript-5.0'
        ? { noEmit: true }
        : { declaration: true, emitDeclarationOnly: true, outDir: 'declarations' };
    for (const { files, ...resolution } of setups) {
      for (const lib of ['ES2022', 'ESNext']) {
        const config = `tsconfig.${resolution.moduleResolution}.${lib}.json`;
        const compilerOptions = { ...common, ...resolution, ...output, lib: [lib] };
        writeFileSync(join(project, config), JSON.stringify({ compilerOptions, files }));
        run(project, process.execPath, tool(`${compiler}/bin/tsc`), '--project', config);
      }
    }
  }
}
