import type { Scene, Snapshot } from './solution';

interface Export {
  label: string;
  /** Written by `--out` without being asked for. */
  isUsual: boolean;
  appliesTo?: (scene: Scene, snapshot: Snapshot) => boolean;
}

const isProfile = (scene: Scene) => scene.oneDimensional === true;
const isField = (scene: Scene) => !isProfile(scene);

/** The files that a run can be written as. */
export const EXPORTS = {
  'report.html': { label: 'Report (HTML)', isUsual: false },
  'summary.json': { label: 'Summary (JSON)', isUsual: true },
  'profile.csv': { label: 'Profile (CSV)', isUsual: true, appliesTo: isProfile },
  'surface.csv': { label: 'Surface values (CSV)', isUsual: true, appliesTo: isField },
  'history.csv': { label: 'Convergence history (CSV)', isUsual: true },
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
  'field.png': { label: 'Whole field as an image (PNG)', isUsual: false },
  'field.svg': { label: 'Whole field with its colour bar (SVG)', isUsual: false },
  'plot.svg': { label: 'Surface plot (SVG)', isUsual: false },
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
