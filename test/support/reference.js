import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../tools/project.js';

/** Other people's meshes and measurements, which are kept beside the checkout and not in it. */
const folder = process.env.FANNO_REFERENCE ?? join(root, '..', 'shared', 'reference');

export function reference(...parts) {
  const path = join(folder, ...parts);
  if (!existsSync(path))
    throw new Error(`${path} is missing; FANNO_REFERENCE names the reference data.`);
  return path;
}
