// What must hold of a packed package, whichever registry it goes to.
import { deepEqual, equal, ok } from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { emptyFolder, run } from './support.js';

const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall', 'prepare'];

function brokenLinks(folder) {
  const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'));
  return pages.flatMap((page) =>
    [...readFileSync(join(folder, page), 'utf8').matchAll(/\]\((?!https?:)([\w./-]+)(?:#[\w-]*)?\)/g)]
      .filter(([, target]) => !existsSync(join(folder, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
}

/** Throws unless a tarball is fit to publish as this version. Returns the package's name. */
export function inspectTarball(tarball, version) {
  const folder = emptyFolder(basename(tarball));
  run(folder, 'tar', '--extract', '--strip-components=1', '--file', tarball);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const { name, description, keywords, scripts = {}, dependencies = {} } = manifest;
  for (const each of [manifest.version, ...Object.values(dependencies)])
    equal(each, version, `${name} has, or depends on, version ${each}.`);
  ok(description && keywords?.length > 0, `${name} needs a description and keywords.`);
  for (const script of INSTALL_SCRIPTS) ok(!(script in scripts), `${name} has a "${script}" script.`);
  for (const file of ['README.md', 'LICENSE']) ok(existsSync(join(folder, file)), `${name} lacks ${file}.`);
  deepEqual(brokenLinks(folder), []);
  return name;
}
