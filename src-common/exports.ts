import type { Scene } from './solution';

interface Export {
  label: string;
  /** Written by `--out` without being asked for. */
  isUsual: boolean;
  appliesTo?: (scene: Scene) => boolean;
}

const isProfile = (scene: Scene) => scene.oneDimensional === true;
const isField = (scene: Scene) => !isProfile(scene);

/** The files that a run can be written as. */
export const EXPORTS = {
  'summary.json': { label: 'Summary (JSON)', isUsual: true },
  'profile.csv': { label: 'Profile (CSV)', isUsual: true, appliesTo: isProfile },
  'surface.csv': { label: 'Surface values (CSV)', isUsual: true, appliesTo: isField },
  'history.csv': { label: 'Convergence history (CSV)', isUsual: true },
  'field.vtu': { label: 'Field for ParaView (VTU)', isUsual: true, appliesTo: isField },
  'case.json': { label: 'Case file (JSON)', isUsual: false },
} satisfies Record<string, Export>;

export type ExportName = keyof typeof EXPORTS;

export function exportsOf(scene: Scene): ExportName[] {
  const entries = Object.entries(EXPORTS) as [ExportName, Export][];
  return entries.filter(([, { appliesTo }]) => appliesTo?.(scene) ?? true).map(([name]) => name);
}
