import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

/** Lays out what an installer holds: the build, and SQLite for Electron's Node. */
export function stageApplication(folder) {
  const { name, productName, version, description, license, type, main } = read('package.json');
  const sqlite = read('node_modules/better-sqlite3/package.json');
  const copy = (path) => cpSync(join(root, path), join(folder, path), { recursive: true });
  const write = (path, value) => writeFileSync(join(folder, path), JSON.stringify(value, null, 2));

  rmSync(folder, { recursive: true, force: true });
  for (const part of ['kernels', 'node', 'window', 'thumbnails', 'NOTICES.md'])
    copy(join('dist', part));
  copy('LICENSE');
  for (const part of ['lib', 'prebuilds', 'LICENSE'])
    copy(join('node_modules', 'better-sqlite3', part));
  // Its sources and their headers are left out, as it ships compiled.
  write('node_modules/better-sqlite3/package.json', { ...sqlite, dependencies: {}, scripts: {} });
  write('package.json', {
    ...{ name, productName, version, description, license, type, main },
    author: 'The Fanno contributors',
    // A Debian package must have one. The workflow gives the repository's.
    homepage: process.env.FANNO_HOMEPAGE ?? 'file:///opt/Fanno',
    dependencies: { 'better-sqlite3': sqlite.version },
  });
}
