// Builds `dist`, each part only if its sources have changed.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { root, whenChanged } from './project.js';

const BUILD = ['tools', 'package.json', 'package-lock.json'];
const KERNELS = ['src-workers/kernels', 'src-workers/physics', 'tools/kernels'];

async function buildNode() {
  const { build } = await import('vite');
  const entries = { fanno: 'src-main/fanno.ts', worker: 'src-main/workers/worker.ts' };
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    // All is bundled but SQLite and Electron, so the package installs little and starts quickly.
    ssr: { noExternal: true, external: ['electron'] },
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist/node',
      rolldownOptions: { input: entries, output: { chunkFileNames: '[name]-[hash].js' } },
    },
  });
  chmodSync(join(root, 'dist/node/fanno.js'), 0o755);
}

await whenChanged('dist/.stamps/kernels', KERNELS, async () => {
  await (await import('./kernels/build.js')).buildKernels();
});
await whenChanged(
  'dist/.stamps/node',
  [...BUILD, 'src-common', 'src-workers', 'src-main', 'resources'],
  buildNode,
);
