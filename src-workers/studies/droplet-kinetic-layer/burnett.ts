// The Burnett functions, and the operators of the Klein–Kramers equation in their basis.
// Equation numbers are those of Widder and Titulaer (1992).
//
// ψ_nk = √[(2k+1) n! Γ(3/2) / Γ(n+k+3/2)] (v²/2)^(k/2) L_n^(k+1/2)(v²/2) P_k(μ)

export interface Moment {
  n: number;
  k: number;
}

/** One entry of the three operators that change k by one. */
interface Coupling {
  row: number;
  column: number;
  /** S₀, (4.3a). */
  streaming: number;
  /** S₁, (4.3b). */
  curvature: number;
  /** The thermodiffusion operator, (4.3e). */
  thermodiffusion: number;
}

/** One entry of the two operators that keep k. */
interface Collision {
  row: number;
  column: number;
  /** C₀, (4.3c). */
  friction: number;
  /** C₁, (4.3d). */
  heating: number;
}

/** The moments whose k is even, or odd, with their equations. */
export interface Parity {
  /** The first is the density, or the radial flux. */
  moments: Moment[];
  /** The columns are the moments of the other parity. */
  couplings: Coupling[];
  collisions: Collision[];
}

/** The truncation (4.5): n + k ≤ order. */
function momentsOf(order: number, firstK: number): Moment[] {
  const moments = [];
  for (let k = firstK; k <= order; k += 2) {
    for (let n = 0; n + k <= order; n++) moments.push({ n, k });
  }
  return moments;
}

function placeOf(moments: Moment[], n: number, k: number): number {
  return moments.findIndex((moment) => moment.n === n && moment.k === k);
}

function couplingsOf(rows: Moment[], columns: Moment[]): Coupling[] {
  return columns.flatMap(({ n, k }, column) => {
    const raised = (k + 1) / Math.sqrt((2 * k + 1) * (2 * k + 3));
    const lowered = k > 0 ? k / Math.sqrt((2 * k - 1) * (2 * k + 1)) : 0;
    const terms = [
      { n, k: k + 1, streaming: raised * Math.sqrt(2 * n + 2 * k + 3), forced: true },
      { n: n - 1, k: k + 1, streaming: -raised * Math.sqrt(2 * n), forced: false },
      { n, k: k - 1, streaming: lowered * Math.sqrt(2 * n + 2 * k + 1), forced: false },
      { n: n + 1, k: k - 1, streaming: -lowered * Math.sqrt(2 * n + 2), forced: true },
    ];
    return terms
      .map(({ streaming, forced, ...to }) => ({
        row: placeOf(rows, to.n, to.k),
        column,
        streaming,
        curvature: (to.k > k ? -k : k + 1) * streaming,
        thermodiffusion: forced ? -streaming : 0,
      }))
      .filter(({ row }) => row >= 0);
  });
}

function collisionsOf(moments: Moment[]): Collision[] {
  return moments.flatMap(({ n, k }, column) => {
    const heating = -Math.sqrt((2 * n + 2) * (2 * n + 2 * k + 3));
    return [
      { row: column, column, friction: -(2 * n + k), heating: 0 },
      { row: placeOf(moments, n + 1, k), column, friction: 0, heating },
    ].filter(({ row }) => row >= 0);
  });
}

export function burnettMoments(order: number): { even: Parity; odd: Parity } {
  const parityOf = (moments: Moment[], others: Moment[]) => ({
    moments,
    couplings: couplingsOf(moments, others),
    collisions: collisionsOf(moments),
  });
  const even = momentsOf(order, 0);
  const odd = momentsOf(order, 1);
  return { even: parityOf(even, odd), odd: parityOf(odd, even) };
}
