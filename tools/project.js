// Uses Node's own modules alone, as it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..');

function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function digestOf(inputs) {
  const hash = createHash('sha1');
  for (const file of inputs.flatMap((input) => filesUnder(join(root, input)))) {
    hash.update(file.slice(root.length)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** Whether a step has already run on these inputs. Its stamp lives with its output. */
export function isCurrent(stamp, inputs) {
  const path = join(root, stamp);
  return existsSync(path) && readFileSync(path, 'utf8') === digestOf(inputs);
}

export async function runAndStamp(stamp, inputs, step) {
  const digest = digestOf(inputs);
  await step();
  const path = join(root, stamp);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, digest);
}

/** Runs Node on these arguments in the checkout, and ends this process if that fails. */
export function runNode(args, options = {}) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function install() {
  console.error('Installing dependencies. On Node 20 this compiles SQLite, which takes minutes.');
  // Standard output is kept for the command that follows.
  runNode([process.env.npm_execpath, 'ci', '--include=dev', '--no-audit', '--no-fund'], {
    stdio: ['ignore', 2, 2],
  });
}

function isInstalled() {
  const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8')).packages;
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return false;
  const present = read('node_modules/.package-lock.json');
  return Object.entries(read('package-lock.json')).every(
    ([path, wanted]) =>
      !path || wanted.optional || wanted.devOptional || present[path]?.version === wanted.version,
  );
}

/** Installs and builds whatever is missing or out of date. */
export function setUp() {
  if (!isInstalled()) install();
  runNode([join(root, 'tools', 'build.js')], { stdio: ['ignore', 2, 2] });
}
