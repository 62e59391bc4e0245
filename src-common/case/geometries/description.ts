import type { CaseDocument } from '../document';
import type { GroupInput, Shape } from '../inputs';

export interface GeometryDescription {
  title: string;
  inputs: Shape;
  /** The keys of `flow`, which may depend on those already written. */
  flow: (written: CaseDocument) => { shape: Shape; variants?: GroupInput['variants'] };
  /** The sections of a new case of this kind, where its defaults alone make no flow. */
  start?: CaseDocument;
  /** False where the mesh comes with the geometry. */
  meshed: boolean;
  /** Defaults that depend on other keys. */
  complete?: (values: CaseDocument) => CaseDocument;
}
