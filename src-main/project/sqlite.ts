import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';

export type Database = Sqlite.Database;

/** better-sqlite3 13 ships binaries for Electron and Node 22 or later, but crashes Node 20. */
export function openDatabase(path: string, options: Sqlite.Options): Database {
  const isNode20 = parseInt(process.versions.node) < 22;
  const name = isNode20 ? 'better-sqlite3-node20' : 'better-sqlite3';
  const load = () => createRequire(import.meta.url)(name) as typeof Sqlite;
  try {
    return new (load())(path, options);
  } catch (error) {
    const isUnbuilt = /bindings file|Cannot find module|NODE_MODULE_VERSION/.test(String(error));
    if (!isNode20 || !isUnbuilt) throw error;
    throw new Error(
      'SQLite is not compiled for Node 20, so projects cannot be opened. Use Node 22 or later, or ' +
        'install again with a C++ compiler and npm’s --allow-scripts=better-sqlite3.',
      { cause: error },
    );
  }
}
