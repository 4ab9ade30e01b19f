import { doesNotMatch } from 'node:assert/strict';
import { checkBundles } from './bundles.js';
import { checkMixedModules, checkTypes } from './consumers.js';
import { installAsWritten, installInWorkspace, installTarballs, pack, startAndRelease } from './installs.js';
import { ROOT, run, tool } from './support.js';

// npm also warns, on every command, about unknown settings in the user's own .npmrc. No route can prevent that.
const WARNING = /npm warn (?!Unknown user config)|allowScripts/;

function step(title, action) {
  console.log(title);
  return action();
}

step('The API report', () => run(ROOT, process.execPath, 'checks/api.js'));
step('The types that signatures name', () => run(ROOT, process.execPath, 'checks/exported-types.js'));
step('Compiling for React Native', () => run(ROOT, process.execPath, 'checks/react-native.js'));
step('Equality testers, Redux and classes of keys', () => run(ROOT, process.execPath, 'checks/tools.js'));
const tarballs = step('Packing', pack);
step('publint and attw', () => {
  for (const tarball of tarballs) {
    run(ROOT, tool('.bin/publint'), 'run', tarball, '--strict');
    run(ROOT, tool('.bin/attw'), tarball);
  }
});
const project = step('Installing the tarballs', () => installTarballs(tarballs));
step('Mixing import and require', () => checkMixedModules(project));
await step('Bundling with esbuild, rollup and webpack', () => checkBundles(project));
step('Compiling a consumer with TypeScript 5.0, 5.6, 6 and 7', () => checkTypes(project));
for (const npm of ['npm-12', 'npm-11']) {
  step(`Installing as the README says, with ${npm}`, () =>
    doesNotMatch(installAsWritten('README.md', 'Install', npm), WARNING),
  );
  step(`Installing from git, with ${npm}`, () => installAsWritten('docs/installing.md', 'From git', npm));
}
step('Installing with pnpm', () => installAsWritten('docs/installing.md', 'With pnpm', 'npm-11'));
step('Installing in a workspace', installInWorkspace);
step('Starting and releasing in a new clone', startAndRelease);
console.log('Passed.');
