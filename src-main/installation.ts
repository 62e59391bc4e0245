import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../package.json';

export const VERSION = manifest.version;

/** The built files lie in `dist/node`, and this source one folder below the checkout. */
const here = dirname(fileURLToPath(import.meta.url));
const built = here.endsWith('src-main') ? join(here, '..', 'dist') : join(here, '..');

export function builtPath(...parts: string[]): string {
  return join(built, ...parts);
}
