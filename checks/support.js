import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export { LIBRARIES, PUBLISHED } from '../scripts/libraries.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const tool = (path) => join(ROOT, 'checks/node_modules', path);
export const fixture = (name) => join(ROOT, 'checks/fixtures', name);

/** Runs a command and returns its output. A failure throws, with the output. */
export function run(folder, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`Failed: ${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

let scratch;

/** A new folder outside the checkout, which goes when the process ends. */
export function emptyFolder(name) {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'ordered-collections-'));
    process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  mkdirSync(join(scratch, name), { recursive: true });
  return join(scratch, name);
}

export function emptyProject(name, dependencies = {}) {
  const folder = emptyFolder(name);
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'app', private: true, type: 'module', dependencies }),
  );
  return folder;
}

export function findNode24() {
  const path = process.env.NODE_24;
  if (!path || !existsSync(path) || !run(ROOT, path, '--version').startsWith('v24.'))
    throw new Error('Node 24 was not found. Install it, and set NODE_24 to the full path of its executable.');
  return path;
}
