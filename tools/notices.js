// The notices of all that is built into `dist` or staged beside it. The bundler says what went in.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './project.js';

/** What no bundle lists: the library compiled into the kernels, and what an installer adds. */
const UNBUNDLED = ['assemblyscript', 'better-sqlite3', 'electron'];
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;

const INTRODUCTION = `# Notices

Fanno is under the [MIT licence](LICENSE), and holds code and fonts from the packages below. \`better-sqlite3\` holds SQLite, which is in the public domain. Only the installers hold Electron; the notices of its Chromium and Node.js are installed with it, as \`LICENSES.chromium.html\`.`;

export function packageListOf(bundle) {
  return `dist/.stamps/packages-${bundle}.json`;
}

/** Gathers the packages of every build that is given its `plugin`, until `save` lists them. */
export function packageCollector(bundle) {
  const folders = new Set();
  const plugin = () => ({
    name: 'collect-packages',
    generateBundle() {
      for (const id of this.getModuleIds()) {
        const [folder] = /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(id) ?? [];
        if (folder) folders.add(folder);
      }
    },
  });
  const save = () => {
    const path = join(root, packageListOf(bundle));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, JSON.stringify([...folders].sort()));
  };
  return { plugin, save };
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(root, folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(join(root, folder))
    .filter((file) => LEGAL_FILE.test(file))
    .map((file) => `~~~~\n${read(file).trim()}\n~~~~`);
  if (!license && texts.length === 0) throw new Error(`${name} states no licence.`);
  const holder = author ? `, and ${author.name ?? author.replace(/ [<(].*/, '')} as author` : '';
  const stated = `It has no licence file; its manifest gives ${license}${holder}. That licence’s standard terms apply.`;
  return [`## ${name} ${version}`, ...(texts.length > 0 ? texts : [stated])].join('\n\n');
}

/** As Markdown. */
export function noticesFor(bundles) {
  const lists = bundles.map((bundle) => join(root, packageListOf(bundle))).filter(existsSync);
  const folders = [
    ...lists.flatMap((path) => JSON.parse(readFileSync(path, 'utf8'))),
    ...UNBUNDLED.map((name) => `node_modules/${name}`),
  ].filter((folder) => existsSync(join(root, folder)));
  const notices = new Set(folders.map(noticeOf));
  return `${[INTRODUCTION, ...[...notices].sort()].join('\n\n')}\n`;
}
