// Runs the `main` of a script that imports TypeScript, which Node 20 cannot load by itself.
import { join } from 'node:path';
import { root, setUp } from './project.js';

const [script, ...args] = process.argv.slice(2);
setUp();
const { runnerImport } = await import('vite');
const { module } = await runnerImport(join(root, 'tools', `${script}.js`), {
  root,
  configFile: false,
});
await module.main(args);
