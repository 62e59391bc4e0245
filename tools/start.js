import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, setUp } from './project.js';

setUp();
// npm moves to the checkout; the user's paths are meant from where they stand.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(join(root, 'dist', 'node', 'fanno.js')));
