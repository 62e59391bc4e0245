import { runNode, setUp } from './project.js';

setUp();
runNode(['node_modules/vitest/vitest.mjs', 'run', '--project', 'unit']);
