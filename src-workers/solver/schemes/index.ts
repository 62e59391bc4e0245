import type { SchemeName } from '../../../src-common/case/schemes';
import { godunov } from './godunov';
import { hybrid } from './hybrid';
import { alpha, jameson } from './jameson';
import { maccormack } from './maccormack';
import type { ExplicitScheme } from './scheme';
import { upwind } from './upwind';

export const EXPLICIT_SCHEMES: Record<SchemeName, ExplicitScheme> = {
  roe: upwind,
  hllc: upwind,
  hll: upwind,
  // The compact limiter allows steeper slopes, which need shorter steps to stay bounded.
  pfvs: { ...upwind, courant: { ...upwind.courant, unsteady: 0.4, first: 0.4 } },
  osher: upwind,
  godunov,
  maccormack,
  jameson,
  alpha,
  hybrid,
};
