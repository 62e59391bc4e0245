// `npm run dist`: this system's installers, in `release/installers`.
import { join } from 'node:path';
import { root, runNode, setUp } from './project.js';
import { stageApplication } from './stage.js';

setUp();
stageApplication(join(root, 'release', 'app'));
const options = ['--config', 'electron.config.ts', '--publish', 'never', ...process.argv.slice(2)];
runNode(['node_modules/electron-builder/cli.js', ...options]);
