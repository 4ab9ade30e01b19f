// The ways to install. Each ends by running the main example, from outside the checkout.
import { doesNotMatch, equal, match, ok } from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { emptyFolder, emptyProject, findNode24, LIBRARIES, PUBLISHED, ROOT, run, tool } from './support.js';

const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
const WORD_LIST = { 'word-list': manifest('packages/examples').dependencies['word-list'] };
const MAIN_JOB_OUTPUT = /tryGetItem\('ZeBRa'\) +'zebra'/;

const pnpm = (folder, ...args) => run(folder, 'npx', '--yes', manifest('.').packageManager, ...args);
const npmInstall = (folder, ...specs) => run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specs);

const fromRoot = (source) => source.replace(/@ordered-collections\/[\w-]+/g, 'ordered-collections');

function runMainJob(project, adapt = (source) => source) {
  const built = join(ROOT, 'packages/examples/dist');
  mkdirSync(join(project, 'examples'));
  for (const file of readdirSync(built)) {
    writeFileSync(join(project, 'examples', file), adapt(readFileSync(join(built, file), 'utf8')));
  }
  match(run(project, process.execPath, 'examples/main.js'), MAIN_JOB_OUTPUT);
}

/** Packs every package, and returns the tarballs. Each comes after those that it depends on. */
export function pack(folder = emptyFolder('tarballs')) {
  return PUBLISHED.map((source) => {
    const { name, version } = manifest(source);
    const tarball = join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
    pnpm(join(ROOT, source), 'pack', '--out', tarball);
    return tarball;
  });
}

/** Returns the project, for further checks. */
export function installTarballs(tarballs) {
  const project = emptyProject('from-tarballs', WORD_LIST);
  npmInstall(project, ...tarballs);
  runMainJob(project);
  return project;
}

/** A folder of commands to put first on the path: a version of npm, the Node that it needs, and pnpm. */
function commandsOf(npm) {
  const folder = emptyFolder(`commands-${npm}`);
  const node = npm === 'npm-12' ? findNode24() : process.execPath;
  const commands = {
    node: `"${node}"`,
    npm: `"${node}" "${tool(`${npm}/bin/npm-cli.js`)}"`,
    npx: `"${node}" "${tool(`${npm}/bin/npx-cli.js`)}"`,
    pnpm: `npx --yes ${manifest('.').packageManager}`,
  };
  for (const [name, command] of Object.entries(commands))
    writeFileSync(join(folder, name), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  return folder;
}

let checkout;

/** Runs the commands under a heading of the manual, as they are written, on a clone of the last commit. Returns all that they print. */
export function installAsWritten(page, heading, npm) {
  if (!checkout) run(ROOT, 'git', 'clone', '--quiet', ROOT, (checkout = emptyFolder('ordered-collections')));
  const project = emptyProject(`${heading}-${npm}`.replaceAll(' ', '-'), WORD_LIST);
  const [, section] = readFileSync(join(ROOT, page), 'utf8').split(`\n## ${heading}\n`);
  const script = /```sh\n(.*?)```/s
    .exec(section)[1]
    .replaceAll('/path/to/ordered-collections', checkout)
    .replaceAll('/path/to/your-project', project);
  // As from a new shell: the settings of the npm that runs this check must not reach the other one.
  const inherited = Object.keys(process.env).filter((name) =>
    /^npm_(?!config_(registry|cache|userconfig))/.test(name),
  );
  const environment = [
    ...inherited.flatMap((name) => ['-u', name]),
    `PATH=${commandsOf(npm)}${delimiter}${process.env.PATH}`,
  ];
  const output = run(project, 'env', ...environment, 'sh', '-ec', `exec 2>&1\n${script}`);
  runMainJob(project, fromRoot);
  return output;
}

function firstBlockOf(page, language) {
  return readFileSync(join(ROOT, page), 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
}

/** Installs the last commit, as docs/installing.md describes. */
export function installInWorkspace() {
  const workspace = emptyProject('workspace');
  run(workspace, 'git', 'clone', '--quiet', ROOT, 'vendor/ordered-collections');
  run(join(workspace, 'vendor/ordered-collections'), 'npm', 'run', 'setup');
  writeFileSync(join(workspace, 'pnpm-workspace.yaml'), firstBlockOf('docs/installing.md', 'yaml'));
  const links = Object.fromEntries(LIBRARIES.map((name) => [`@ordered-collections/${name}`, 'workspace:*']));
  const asWritten = JSON.parse(firstBlockOf('docs/installing.md', 'json'));
  const app = emptyProject('workspace/app', { ...WORD_LIST, ...links, ...asWritten });
  pnpm(workspace, 'install', '--no-frozen-lockfile', '--config.confirmModulesPurge=false');
  doesNotMatch(readFileSync(join(workspace, 'pnpm-lock.yaml'), 'utf8'), /packages\/examples/);
  runMainJob(app);
  // Node 24 runs TypeScript as it is. Each result that the example shows becomes an assertion.
  const example = firstBlockOf('README.md', 'ts').replace(/^(.*); \/\/ => (.*)$/gm, 'deepEqual($1, $2);');
  match(example, /deepEqual/);
  writeFileSync(join(app, 'readme.ts'), `import { deepEqual } from 'node:assert/strict';\n${example}`);
  run(app, findNode24(), 'readme.ts');
}

/** On the last commit: starts as a newcomer does, and then releases as a maintainer does, short of publishing. */
export function startAndRelease() {
  const clone = emptyFolder('clone');
  run(ROOT, 'git', 'clone', '--quiet', ROOT, clone);
  match(run(clone, 'npm', 'start'), MAIN_JOB_OUTPUT);
  ok(!existsSync(join(clone, 'bench/node_modules')), 'npm start installed the benchmark.');
  run(clone, 'npm', 'run', 'release', '--', '0.0.0-trial.1');
  const tarballs = readdirSync(join(clone, 'release')).filter((file) => file.endsWith('-0.0.0-trial.1.tgz'));
  equal(tarballs.length, PUBLISHED.length);
}
