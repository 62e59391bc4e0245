/** A case in the terms of its equation set. Record values are named as in that set's source. */
export interface FlowProblem {
  equations: string;
  fluid: Record<string, number>;
  scheme: string;
  order: number;
  /** The uniform flow that a cold start begins with, and that the residual is measured against. */
  uniform: number[];
  /** Typical sizes of each unknown and of each equation's flux. */
  unknownScale: number[];
  fluxScale: number[];
  ambientPressure: number;
  /** One for each boundary of the mesh. */
  conditions: BoundaryCondition[];
}

export interface BoundaryCondition {
  kind: string;
  /** The state outside, where it is not the uniform flow. */
  stream?: number[];
  values?: Record<string, number>;
}
