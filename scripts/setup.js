// Installs and builds whatever is out of date, so that every npm script works in a fresh clone.
// With --examples, it leaves out the types and the benchmark. With --checks, it adds the heavy tools in checks/.
// With --no-build, it only installs. With --pack, it also packs the root package into a tarball.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
const folders = ['.', ...readdirSync('packages').map((name) => `packages/${name}`)];

/** Shows a dot for each second, and the command's own output only if it fails. */
async function pnpm(title, command) {
  process.stderr.write(title);
  const ticking = setInterval(() => process.stderr.write('.'), 1000);
  const child = spawn(`npx --yes ${packageManager} ${command}`, {
    shell: true,
    env: { ...process.env, CI: 'true' },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  clearInterval(ticking);
  console.error(status === 0 ? ' done' : `\n${output}\n"pnpm ${command}" failed.`);
  if (status !== 0) process.exit(1);
}

/** Runs a step unless its outputs exist and its inputs are as they were when it last ran. */
async function step(title, command, inputs, outputs) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = `node_modules/.${title.toLowerCase().replace(/\W+/g, '-')}-stamp`;
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === digest) return;
  await pnpm(title, command);
  writeFileSync(stamp, digest);
}

const sources = folders.flatMap((folder) =>
  readdirSync(`${folder}/src`, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/src/${file}`),
);

const buildInputs = [
  'pnpm-lock.yaml',
  'rollup.config.js',
  'scripts/constants.js',
  'scripts/typescript.js',
  'tsconfig.base.json',
  ...sources,
];
const INSTALL = 'install --frozen-lockfile --ignore-scripts';
const isForExamples = process.argv.includes('--examples');

if (isForExamples && !existsSync('bench/node_modules')) {
  const command = `${INSTALL} --filter . --filter "./packages/*"`;
  await step('Installing the compiler and the word list', command, ['pnpm-lock.yaml'], []);
} else {
  await step('Installing the tools', INSTALL, ['pnpm-lock.yaml'], ['bench/node_modules']);
}
if (process.argv.includes('--checks')) {
  const command = `--dir checks ${INSTALL} --ignore-workspace`;
  await step('Installing the checks', command, ['checks/pnpm-lock.yaml'], ['checks/node_modules']);
}
if (!process.argv.includes('--no-build')) {
  const outputs = folders.map((folder) => `${folder}/dist`);
  await step('Building the code', 'run build:code', buildInputs, outputs);
  if (!isForExamples) await step('Building the types', 'run build:types', buildInputs, ['dist/index.d.ts']);
}
// pnpm leaves the `prepare` script, which only a git install needs, out of the tarball. npm would warn of it.
if (process.argv.includes('--pack')) await pnpm('Packing', 'pack');
