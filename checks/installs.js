// The ways to install. Each ends by running the main example, from outside the checkout.
import { match } from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { emptyFolder, emptyProject, LIBRARIES, ROOT, run } from './support.js';

const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
const WORD_LIST = { 'word-list': manifest('packages/examples').dependencies['word-list'] };

const pnpm = (folder, ...args) => run(folder, 'npx', '--yes', manifest('.').packageManager, ...args);
const npmInstall = (folder, ...specs) => run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specs);

const fromRoot = (source) => source.replace(/@ordered-collections\/[\w-]+/g, 'ordered-collections');

function runMainJob(project, adapt = (source) => source) {
  const built = join(ROOT, 'packages/examples/dist');
  mkdirSync(join(project, 'examples'));
  for (const file of readdirSync(built)) {
    writeFileSync(join(project, 'examples', file), adapt(readFileSync(join(built, file), 'utf8')));
  }
  match(run(project, process.execPath, 'examples/main.js'), /tryGetItem\('ZeBRa'\) +'zebra'/);
}

/** Packs every package, and returns the tarballs. */
export function pack() {
  const folder = emptyFolder('tarballs');
  for (const source of [...LIBRARIES.map((name) => `packages/${name}`), '.']) {
    pnpm(join(ROOT, source), 'pack', '--pack-destination', folder);
  }
  return readdirSync(folder).map((file) => join(folder, file));
}

/** Returns the project, for further checks. */
export function installTarballs(tarballs) {
  const project = emptyProject('from-tarballs', WORD_LIST);
  npmInstall(project, ...tarballs);
  runMainJob(project);
  return project;
}

/** As the README describes: pnpm refuses to run the build of a git dependency. */
export function installWithPnpm() {
  const project = emptyProject('with-pnpm', WORD_LIST);
  run(ROOT, 'npm', 'pack', '--pack-destination', project);
  pnpm(project, 'add', `./ordered-collections-${manifest('.').version}.tgz`);
  runMainJob(project, fromRoot);
}

/** Installs the last commit. */
export function installFromGit() {
  const project = emptyProject('from-git', WORD_LIST);
  npmInstall(project, `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
  runMainJob(project, fromRoot);
}

/** Installs the last commit, as the README describes. */
export function installInWorkspace() {
  const workspace = emptyProject('workspace');
  run(workspace, 'git', 'clone', '--quiet', ROOT, 'vendor/ordered-collections');
  run(join(workspace, 'vendor/ordered-collections'), 'npm', 'run', 'setup');
  writeFileSync(
    join(workspace, 'pnpm-workspace.yaml'),
    'packages:\n  - app\n  - vendor/ordered-collections/packages/*\n',
  );
  const links = LIBRARIES.map((name) => [`@ordered-collections/${name}`, 'workspace:*']);
  const app = emptyProject('workspace/app', { ...WORD_LIST, ...Object.fromEntries(links) });
  pnpm(workspace, 'install', '--no-frozen-lockfile', '--config.confirmModulesPurge=false');
  runMainJob(app);
}
