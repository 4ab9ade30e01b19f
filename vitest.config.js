import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inPackages = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

/** Tests that import the packages from one of their folders. */
function project(name, folder, extension, test) {
  const alias = [
    {
      find: '@ordered-collections/core/internal',
      replacement: inPackages(`core/${folder}/internal.${extension}`),
    },
    { find: /^@ordered-collections\/([\w-]+)$/, replacement: inPackages(`$1/${folder}/index.${extension}`) },
  ];
  return {
    resolve: { alias },
    test: { name, setupFiles: ['test/support/setup.ts'], isolate: false, testTimeout: 60_000, ...test },
  };
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('source', 'src', 'ts', {
        include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'],
        // The examples are run as built programs, and this project must need no build.
        exclude: ['packages/examples/**', '**/node_modules/**'],
      }),
      // The build reorders declarations, so what users get is tested too.
      project('built', 'dist', 'js', {
        include: [
          'test/contract/{random-commands,faults,keys,look-ups,costs,frozen,among-other-code,lazy-sets}.test.ts',
          'packages/{examples,list,map,multimap,queue,ranges,summary,value-map}/test/*.test.ts',
          'packages/core/test/tree/{exhaustive,recoding,run-shapes,point-work}.test.ts',
        ],
        env: { LIGHT: 'true' },
      }),
    ],
  },
});
