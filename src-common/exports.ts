import type { Scene } from './solution';

interface Export {
  label: string;
  /** Written by `--out` without being asked for. */
  isUsual: boolean;
  appliesTo?: (scene: Scene) => boolean;
}

/** The files that a run can be written as. */
export const EXPORTS = {
  'summary.json': { label: 'Summary (JSON)', isUsual: true },
  'surface.csv': { label: 'Surface values (CSV)', isUsual: true },
  'history.csv': { label: 'Convergence history (CSV)', isUsual: true },
  'field.vtu': { label: 'Field for ParaView (VTU)', isUsual: true },
  'case.json': { label: 'Case file (JSON)', isUsual: false },
} satisfies Record<string, Export>;

export type ExportName = keyof typeof EXPORTS;

export function exportsOf(scene: Scene): ExportName[] {
  const entries = Object.entries(EXPORTS) as [ExportName, Export][];
  return entries.filter(([, { appliesTo }]) => appliesTo?.(scene) ?? true).map(([name]) => name);
}
