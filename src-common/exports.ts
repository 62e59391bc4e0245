import { cellCountOf } from './grid';
import type { Scene, Snapshot } from './solution';

interface Export {
  label: string;
  /** Written by `--out` without being asked for. */
  isUsual: boolean;
  appliesTo?: (scene: Scene, snapshot: Snapshot) => boolean;
}

const isProfile = (scene: Scene) => scene.oneDimensional === true;
const isFlow = (scene: Scene) => scene.model === undefined;
const hasField = (scene: Scene) => cellCountOf(scene.grid) > 0;
const isField = (scene: Scene) => hasField(scene) && !isProfile(scene);
const hasSurface = (scene: Scene) => isFlow(scene) && !isProfile(scene);
const hasPlots = (_: Scene, { plots, frames }: Snapshot) =>
  Boolean(plots?.length || frames.at(-1)?.plots?.length);

/** The files that a run can be written as. */
export const EXPORTS = {
  'report.html': { label: 'Report (HTML)', isUsual: false },
  'summary.json': { label: 'Summary (JSON)', isUsual: true },
  'profile.csv': { label: 'Profile (CSV)', isUsual: true, appliesTo: isProfile },
  'surface.csv': { label: 'Surface values (CSV)', isUsual: true, appliesTo: hasSurface },
  'history.csv': { label: 'Convergence history (CSV)', isUsual: true, appliesTo: isFlow },
  'gauges.csv': {
    label: 'Pressure gauges (CSV)',
    isUsual: true,
    appliesTo: (_, { gauges }) => gauges !== undefined,
  },
  // Each of a study's plots is a file of its own name.
  'plots.csv': { label: 'Data of the plots (CSV)', isUsual: true, appliesTo: hasPlots },
  'plots.svg': { label: 'Plots (SVG)', isUsual: false, appliesTo: hasPlots },
  'field.vtu': { label: 'Field for ParaView (VTU)', isUsual: true, appliesTo: isField },
  'field.pvd': {
    label: 'Time series for ParaView (PVD)',
    isUsual: true,
    appliesTo: (scene, { frames }) => isField(scene) && frames.length > 1,
  },
  'profiles.csv': {
    label: 'Profiles in time (CSV)',
    isUsual: true,
    appliesTo: (scene, { frames }) => isProfile(scene) && frames.length > 1,
  },
  'field.dat': { label: 'Field for Tecplot', isUsual: false, appliesTo: isField },
  'field.png': { label: 'Whole field as an image (PNG)', isUsual: false, appliesTo: hasField },
  'field.svg': {
    label: 'Whole field with its colour bar (SVG)',
    isUsual: false,
    appliesTo: hasField,
  },
  'plot.svg': { label: 'Surface plot (SVG)', isUsual: false, appliesTo: isFlow },
  'case.json': { label: 'Case file (JSON)', isUsual: false },
} satisfies Record<string, Export>;

export type ExportName = keyof typeof EXPORTS;

export function exportsOf(scene: Scene, snapshot: Snapshot): ExportName[] {
  const entries = Object.entries(EXPORTS) as [ExportName, Export][];
  return entries
    .filter(([, { appliesTo }]) => appliesTo?.(scene, snapshot) ?? true)
    .map(([name]) => name);
}

/** The file of one frame of `field.pvd`. */
export function seriesFileName(frame: number): string {
  return `field-${String(frame).padStart(4, '0')}.vtu`;
}
