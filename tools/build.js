// Builds `dist`, each part only if its sources have changed. Arguments name the only steps to take:
// `node`, `window` (with the manual and the notices), `sqlite`, `kernels`, `kernels:mesh` or `kernels:SET`, `thumbnails` or `thumbnails:CARD`.
// `--package` adds what only a package needs, `--expire` leaves other stale steps for the program to ask for,
// and `--background` gives way to the user's work.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isCrewMember, serve, takeAll } from './crew.js';
import { plainImports } from './deferred-imports.js';
import { compile, equationSets, MESH, sourcesOf } from './kernels/build.js';
import { noticesFor, packageCollector, packageListOf } from './notices.js';
import { root } from './project.js';
import { isCurrent, removeStamp, runAndStamp } from './stamps.js';

const BUILD = ['tools/build.js', 'package.json', 'package-lock.json', 'src-common', 'resources'];
const NODE_TOOLS = ['tools/bundle-node.js', 'tools/deferred-imports.js'];
const COMMON = { root, configFile: false, logLevel: 'warn' };
const QUIET = { bundlerTimings: false };
const NODE20_SQLITE = 'node_modules/better-sqlite3-node20';
const NODE20_BINARY = `${NODE20_SQLITE}/build/Release/better_sqlite3.node`;

async function buildNode() {
  await (await import('./bundle-node.js')).bundleNode(COMMON, QUIET);
}

async function buildWindow() {
  const [{ build }, { svelte }] = await Promise.all([
    import('vite'),
    import('@sveltejs/vite-plugin-svelte'),
  ]);
  const packages = packageCollector('window');
  await build({
    ...COMMON,
    root: join(root, 'src-renderer'),
    plugins: [svelte({ configFile: false }), packages.plugin(), plainImports()],
    worker: {
      format: 'es',
      plugins: () => [packages.plugin()],
      rolldownOptions: { checks: QUIET },
    },
    build: {
      outDir: join(root, 'dist/window'),
      emptyOutDir: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { checks: QUIET },
    },
  });
  packages.save();
}

async function buildManual() {
  const notices = noticesFor(['node', 'window']);
  writeFileSync(join(root, 'dist/NOTICES.md'), notices);
  (await import('./manual/build.js')).buildManual(notices);
}

/** Its binaries go into `dist`, as npm would call node-gyp for them wherever it installs from a lock file. */
function copySqlite() {
  const [from, to] = [join(root, 'node_modules/better-sqlite3'), join(root, 'dist/sqlite')];
  for (const part of ['lib', 'prebuilds'])
    cpSync(join(from, part), join(to, part), { recursive: true });
  writeFileSync(join(to, 'package.json'), JSON.stringify({ type: 'commonjs' }));
}

function compileSqlite() {
  if (existsSync(join(root, NODE20_BINARY))) return;
  console.error('Node 20 needs SQLite compiled, which takes minutes. A later Node does not.');
  execSync('npm run install', { cwd: join(root, NODE20_SQLITE), stdio: 'pipe' });
}

async function buildThumbnails(card) {
  const { runnerImport } = await import('vite');
  const { module } = await runnerImport(join(root, 'tools/thumbnails.js'), COMMON);
  module.drawThumbnails(card);
}

async function buildStudyThumbnails(model) {
  const { createServer, createServerModuleRunner } = await import('vite');
  // Unlike `runnerImport`, this can still load a solver after the script itself has loaded.
  const server = { middlewareMode: true, ws: false, watch: null };
  const vite = await createServer({ ...COMMON, server, optimizeDeps: { noDiscovery: true } });
  const runner = createServerModuleRunner(vite.environments.ssr, { hmr: false });
  try {
    await (await runner.import(join(root, 'tools/study-thumbnails.js'))).drawStudyThumbnails(model);
  } finally {
    await vite.close();
  }
}

/** What only users of the package need: the library's types, and the case file's JSON Schema. */
async function buildPackage() {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const library = {
    filePath: join(root, 'src-main/library.ts'),
    output: { noBanner: true, exportReferencedTypes: false },
  };
  const [types] = generateDtsBundle([library], {
    preferredConfigPath: join(root, 'tsconfig.json'),
  });
  // The generator drops the namespace import of zod, which its output still uses.
  writeFileSync(join(root, 'dist/library.d.ts'), `import type * as z from 'zod';\n\n${types}`);
  const { caseJsonSchema } = await import(pathToFileURL(join(root, 'dist/node/library.js')));
  writeFileSync(join(root, 'dist/case.schema.json'), JSON.stringify(caseJsonSchema()));
}

const STEPS = {
  node: [buildNode, [...BUILD, ...NODE_TOOLS, 'src-workers', 'src-main']],
  window: [buildWindow, [...BUILD, 'src-renderer']],
};

STEPS.sqlite = [copySqlite, ['node_modules/better-sqlite3/package.json']];
if (process.argv.includes('--package')) STEPS.package = [buildPackage, STEPS.node[1]];
else if (parseInt(process.versions.node) < 22)
  STEPS['sqlite-node20'] = [compileSqlite, [NODE20_BINARY]];

// It lies in the window's folder, which each build of the window empties.
const MANUAL = ['docs', 'README.md', 'CHANGELOG.md', 'LICENSE', 'tools/manual', 'tools/notices.js'];
STEPS['window:manual'] = [buildManual, [...STEPS.window[1], ...MANUAL, packageListOf('node')]];

for (const set of [MESH, `${MESH}.3d`, ...equationSets()]) {
  STEPS[`kernels:${set}`] = [() => compile(set), ['tools/kernels', ...sourcesOf(set)]];
}

for (const file of readdirSync(join(root, 'resources/examples'))) {
  const card = file.replace(/\.json$/, '');
  const sources = [`resources/examples/${file}`, 'tools/thumbnails.js'];
  STEPS[`thumbnails:${card}`] = [() => buildThumbnails(card), sources];
}

for (const file of readdirSync(join(root, 'src-common/studies/models'))) {
  const model = file.replace(/\.ts$/, '');
  const sources = [`src-common/studies/models/${file}`, `src-workers/studies/${model}`];
  STEPS[`thumbnails:study-${model}`] = [
    () => buildStudyThumbnails(model),
    [...sources, 'tools/study-thumbnails.js', 'tools/plot-picture.js'],
  ];
}

const asked = process.argv.slice(2).filter((word) => !word.startsWith('--'));
/** Few runs need a 3D set, so in a checkout it waits until one does. */
const mayWait = (name) => name.endsWith('.3d') && !process.argv.includes('--package');
const isAsked = (name) =>
  asked.includes(name) ||
  (!mayWait(name) && (asked.length === 0 || asked.includes(name.split(':')[0])));

const isStale = (name) => !isCurrent(name, STEPS[name][1]);
const take = (name) => runAndStamp(name, STEPS[name][1], STEPS[name][0]);
/** All other steps use what these make. */
const isFirst = (name) => /^(node|window|sqlite.*|kernels:.*)$/.test(name);

async function build() {
  const wanted = Object.keys(STEPS).filter(isAsked);
  const phases = [wanted.filter(isFirst), wanted.filter((name) => !isFirst(name))];
  if (process.argv.includes('--background')) {
    setPriority(constants.priority.PRIORITY_LOW);
    // The gallery is seen first, and each thumbnail asks for the kernels that it needs.
    phases.reverse();
  }
  const count = wanted.filter(isStale).length;
  let begun = 0;
  const announce = (name) =>
    console.error(
      `Building ${name}${count > 1 ? ` (${++begun} of ${Math.max(begun, count)})` : ''}`,
    );
  for (const names of phases) await takeAll(process.argv[1], names.filter(isStale), take, announce);
  const expires = (name) => process.argv.includes('--expire') || mayWait(name);
  Object.keys(STEPS).filter(expires).filter(isStale).forEach(removeStamp);
}

if (isCrewMember) serve(take);
else await build();
