// Sets every package's version, packs them into release/ and tries the tarballs. It publishes only with --publish.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { installTarballs, pack } from '../checks/installs.js';
import { PUBLISHED, ROOT, run } from '../checks/support.js';
import { inspectTarball } from '../checks/tarballs.js';

function fail(message) {
  console.error(message);
  process.exit(1);
}

function setVersion(version) {
  for (const folder of PUBLISHED) {
    const file = join(ROOT, folder, 'package.json');
    writeFileSync(file, readFileSync(file, 'utf8').replace(/"version": ".*"/, `"version": "${version}"`));
  }
}

function assertReadyToPublish(version) {
  if (!readFileSync(join(ROOT, 'CHANGELOG.md'), 'utf8').split('\n').includes(`## ${version}`))
    fail(`CHANGELOG.md has no section "## ${version}". Write it first.`);
  if (run(ROOT, 'git', 'status', '--porcelain') !== '')
    fail('The working tree has changes, perhaps the new version. Commit them, and run this again.');
  if (spawnSync('npm', ['whoami']).status !== 0) fail('npm does not know you. Run "npm login" first.');
}

/** Skips a package that is out already, so that a release that was cut short can be run again. */
function publish(name, version, tarball) {
  const { stdout } = spawnSync('npm', ['view', `${name}@${version}`, 'version'], { encoding: 'utf8' });
  if (stdout.trim() === version) return console.log(`${name}@${version} is published already.`);
  // With no tag named, npm refuses to move `latest` back to an older version.
  const tag = semver.prerelease(version) ? ['--tag', 'next'] : [];
  // npm may ask for a one-time password.
  const { status } = spawnSync('npm', ['publish', tarball, '--access', 'public', ...tag], {
    stdio: 'inherit',
  });
  if (status !== 0) fail(`${name} was not published. Run this again to go on from there.`);
}

const [version, ...flags] = process.argv.slice(2);
if (semver.valid(version) !== version || flags.some((flag) => flag !== '--publish'))
  fail('Usage: npm run release -- VERSION [--publish], with a version such as 1.2.0 or 1.2.0-beta.1.');
const publishes = flags.length > 0;

setVersion(version);
if (publishes) assertReadyToPublish(version);

console.log(`Packing ${version}`);
const folder = join(ROOT, 'release');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
const tarballs = pack(folder);

console.log('Trying the tarballs');
const names = tarballs.map((tarball) => inspectTarball(tarball, version));
installTarballs(tarballs);

if (publishes) tarballs.forEach((tarball, index) => publish(names[index], version, tarball));
else
  console.log('The tarballs are in release/. Nothing was published: commit the version, then add --publish.');
