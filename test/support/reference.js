import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { root } from '../../tools/project.js';

/** Other people's meshes and measurements, which are kept beside the checkout and not in it. */
const folder = process.env.FANNO_REFERENCE ?? join(root, '..', 'shared', 'reference');

export function reference(...parts) {
  const path = join(folder, ...parts);
  if (!existsSync(path))
    throw new Error(`${path} is missing; FANNO_REFERENCE names the reference data.`);
  return path;
}

export function fluidTable(name) {
  const text = readFileSync(reference('fluids', `${name}.csv`), 'utf8');
  const options = { header: true, dynamicTyping: true, skipEmptyLines: true, comments: '#' };
  return Papa.parse(text, options).data;
}
