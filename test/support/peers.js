// Other programs, for checks and benchmarks. Each is taken from PATH, or else installed from conda-forge.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { reference } from './reference.js';

const folder = process.env.FANNO_PEERS ?? join(homedir(), '.cache', 'fanno', 'peers');

/** Set `evenIfOnPath` where the version matters. */
export function peer(program, condaPackage, { evenIfOnPath = false } = {}) {
  const onPath = process.env.PATH.split(delimiter)
    .map((place) => join(place, program))
    .find((path) => existsSync(path));
  if (onPath && !evenIfOnPath) return onPath;
  const prefix = join(folder, condaPackage.replace('=', '-'));
  const path = join(prefix, 'bin', program);
  if (!existsSync(path))
    execFileSync(
      'micromamba',
      ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', condaPackage],
      { stdio: 'ignore' },
    );
  return path;
}

/** Runs a script with Debian's `python3-vtk9`, and gives the JSON that it prints. */
export function withVtk(script, ...args) {
  return JSON.parse(
    execFileSync('/usr/bin/python3', ['-c', `import json, sys, vtk\n${script}`, ...args], {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    }),
  );
}

export const su2 = () => peer('SU2_CFD', 'su2=8.5.0');

/** One thread, and Open MPI kept off the network. */
export const SU2_ENVIRONMENT = {
  ...process.env,
  OMP_NUM_THREADS: '1',
  OMPI_MCA_btl: 'self',
  OMPI_MCA_pml: 'ob1',
  OMPI_MCA_osc: '^ucx',
  OMPI_MCA_coll: '^ucc,hcoll',
  OMPI_MCA_if_include: 'lo',
  PMIX_MCA_ptl_base_if_include: 'lo',
  UCX_MEM_EVENTS: 'no',
};

export function runSu2(settings, cwd) {
  const { status, stdout } = spawnSync(su2(), [settings], {
    cwd,
    env: SU2_ENVIRONMENT,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stdout.slice(-2000));
  return stdout;
}

export function unpackMesh(name, into) {
  writeFileSync(join(into, name), gunzipSync(readFileSync(reference('meshes', `${name}.gz`))));
}

export function csvRows(path) {
  return Papa.parse(readFileSync(path, 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
}
