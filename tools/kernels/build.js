import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { root } from '../project.js';
import { withOverrides } from './overrides.js';

const physics = join(root, 'src-workers', 'physics');
const output = join(root, 'dist', 'kernels');

const FLAGS = [
  ['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert', '--runtime', 'stub'],
  ['--enable', 'simd,threads', '--importMemory', '--sharedMemory', '--noExportMemory'],
  ['--initialMemory', '1', '--maximumMemory', '65536', '--use', 'abort='],
].flat();

/** Loops that only one set, mean flow or model of viscosity has. */
const OWN_LOOPS = {
  euler: { inviscid: ['classical/index.ts'], all: ['splitting.ts'] },
  condensing: { all: ['splitting.ts'] },
  'any-fluid': { all: ['properties.ts'] },
  'two-material': { all: ['interfaces.ts'] },
  'many-materials': { all: ['interfaces.ts'] },
  'equilibrium-materials': { all: ['interfaces.ts'] },
  'water-air': { all: ['interfaces.ts'] },
  all: {
    'navier-stokes': ['algebraic.ts', 'heating.ts'],
    'spalart-allmaras': ['heating.ts'],
    'k-epsilon': ['heating.ts'],
  },
};

/** Each folder that `sets.json` lists, alone and as `FOLDER.MODEL` with each of its viscous models. */
export function equationSets() {
  const listed = JSON.parse(readFileSync(join(physics, 'sets.json'), 'utf8'));
  return Object.entries(listed).flatMap(([folder, models]) => [
    folder,
    ...models.map((model) => `${folder}.${model}`),
  ]);
}

function partsOf(set) {
  const [folder, model = 'inviscid'] = set.split('.');
  const flow = existsSync(join(physics, folder, 'substance.ts')) ? 'any-fluid' : folder;
  const aliases = {
    'equations.ts': `${model}/index`,
    'diffusion.ts': `${model}/diffusion`,
    'flow.ts': `${flow}/flow`,
    'transport.ts': `${flow}/transport`,
    'variant.ts': `${folder}/variant`,
    'substance.ts': `${folder}/substance`,
  };
  const own = [...new Set([folder, flow, 'all'])].flatMap((one) =>
    [model, 'all'].flatMap((other) => OWN_LOOPS[one]?.[other] ?? []),
  );
  const entries = ['index.ts', ...own].map((entry) => join(root, 'src-workers/kernels', entry));
  const read = (path) => {
    const alias = dirname(path) === physics && aliases[basename(path)];
    if (alias) return `export * from './${alias}';`;
    return existsSync(path) ? readFileSync(path, 'utf8') : null;
  };
  return { entries, read };
}

/** The files that a set is compiled from, as paths from the root. */
export function sourcesOf(set) {
  const { entries, read } = partsOf(set);
  const found = new Set(entries);
  for (const path of found) {
    for (const [, name] of (read(path) ?? '').matchAll(/from '(\.[^']*)'/g)) {
      found.add(resolve(dirname(path), `${name}.ts`));
    }
  }
  return [...found].map((path) => relative(root, path));
}

export async function compile(set) {
  const [{ default: asc }, { flatten }, { EmbedLayout }] = await Promise.all([
    import('assemblyscript/asc'),
    import('./flatten.js'),
    import('./layout.js'),
  ]);
  mkdirSync(output, { recursive: true });
  const { entries, read } = partsOf(set);
  const files = entries.map((entry) => relative(root, entry).replaceAll('\\', '/'));
  const names = process.env.FANNO_PROFILE ? ['--debug'] : [];
  const outFile = ['--outFile', join(output, `${set}.wasm`)];
  const options = [...files, ...outFile, '--baseDir', root, ...FLAGS, ...names];
  const { error, stderr } = await asc.main(options, {
    readFile: (name, base) => withOverrides(resolve(base, name), read),
    transforms: [flatten, EmbedLayout],
  });
  if (error) throw new Error(`The ${set} kernels do not compile:\n${stderr}`);
}
