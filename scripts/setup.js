// Installs and builds whatever is out of date, so that every npm script works in a fresh clone.
// With --checks, it also installs the heavy tools in checks/.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const folders = ['.', ...readdirSync('packages').map((name) => `packages/${name}`)];

function pnpm(command) {
  const options = { shell: true, encoding: 'utf8', env: { ...process.env, CI: 'true' } };
  const { status, stdout, stderr } = spawnSync(`npx --yes ${packageManager} ${command}`, options);
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n"pnpm ${command}" failed.`);
  process.exit(1);
}

/** Runs a step unless its outputs exist and its inputs are as they were when it last ran. */
function step(name, command, inputs, outputs) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = `node_modules/.${name}-stamp`;
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === digest) return;
  console.error(`Running ${name}…`);
  pnpm(command);
  writeFileSync(stamp, digest);
}

const sources = folders.flatMap((folder) =>
  readdirSync(`${folder}/src`, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/src/${file}`),
);

step('install', 'install --frozen-lockfile --ignore-scripts', ['pnpm-lock.yaml'], ['bench/node_modules']);
if (process.argv.includes('--checks')) {
  const command = '--dir checks install --frozen-lockfile --ignore-scripts --ignore-workspace';
  step('checks-install', command, ['checks/pnpm-lock.yaml'], ['checks/node_modules']);
}
step(
  'build',
  'run build',
  ['pnpm-lock.yaml', 'rollup.config.js', 'scripts/constants.js', 'tsconfig.base.json', ...sources],
  folders.map((folder) => `${folder}/dist`),
);
