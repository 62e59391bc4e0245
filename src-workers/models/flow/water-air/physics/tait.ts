// Tait's law, (p + B) / (p₀ + B) = (ρ / ρ₀)^γ, for both fluids at once. With γ = 7 and 7/5, every
// property is a whole power of one seventh root.
import { larger } from '../../../../kernels/physics/pointwise';

/** A value of water, and the same of air. */
export type Both = v128;

@unmanaged
export class Fluid {
  referencePressure!: f64;
  /** ρ₀ and c₀, at that pressure. */
  waterDensity!: f64;
  airDensity!: f64;
  waterSoundSpeed!: f64;
  airSoundSpeed!: f64;
  /** 1 / (p₀ + B). */
  waterSoftness!: f64;
  airSoftness!: f64;
  /** The fastest sound of the pure fluids that the flow starts with, which sets its time step. */
  ventSpeed!: f64;
  /** For the middle of each of `ROWS` ranges of compression: its inverse, and its power −1/7. */
  roots!: usize;
}

const WATER_GAMMA: f64 = 7;
const AIR_GAMMA: f64 = 1.4;
/**
 * Below this share of p₀ + B, a fluid's volume goes on along its tangent. Water under tension may
 * hold a trace of air, which must have a density.
 */
const THINNEST: f64 = 1e-6;
/** The table has 128 rows for each of 64 doublings, from 2⁻²⁰. */
const FIRST_ROW: f64 = 1.0 / 1048576.0;
const ROWS: i32 = 8192;

export function ofWater(both: Both): f64 {
  return f64x2.extract_lane(both, 0);
}

export function ofAir(both: Both): f64 {
  return f64x2.extract_lane(both, 1);
}

export function sumOf(both: Both): f64 {
  return ofWater(both) + ofAir(both);
}

export function times(a: Both, b: Both): Both {
  return f64x2.mul(a, b);
}

export function scaled(both: Both, factor: f64): Both {
  return f64x2.mul(both, f64x2.splat(factor));
}

function plus(both: Both, term: f64): Both {
  return f64x2.add(both, f64x2.splat(term));
}

/** (p + B) / (p₀ + B). */
function compression(fluid: Fluid, pressure: f64): Both {
  return plus(
    scaled(f64x2(fluid.waterSoftness, fluid.airSoftness), pressure - fluid.referencePressure),
    1,
  );
}

function lawful(fluid: Fluid, pressure: f64): Both {
  return f64x2.pmax(compression(fluid, pressure), f64x2.splat(THINNEST));
}

/** How far a fluid is stretched along the tangent, as a share of its volume there; mostly 0. */
function overstretch(fluid: Fluid, pressure: f64): Both {
  const excess = f64x2.sub(lawful(fluid, pressure), compression(fluid, pressure));
  return times(excess, f64x2(1.0 / (WATER_GAMMA * THINNEST), 1.0 / (AIR_GAMMA * THINNEST)));
}

/** The row of `roots` for a compression: its exponent and the first seven bits of its digits. */
function rowOf(fluid: Fluid, value: f64): v128 {
  const row = <i32>((reinterpret<i64>(value) - reinterpret<i64>(FIRST_ROW)) >> 45);
  return v128.load(fluid.roots + 16 * <usize>(row & (ROWS - 1)));
}

/**
 * The compression to the power −1/7, to round-off, by the binomial series from a table's nearest
 * row. The functions below take it as `root`.
 */
export function rootAt(fluid: Fluid, pressure: f64): Both {
  const value = lawful(fluid, pressure);
  const water = rowOf(fluid, ofWater(value));
  const air = rowOf(fluid, ofAir(value));
  const miss = f64x2.sub(f64x2.splat(1), times(value, f64x2.shuffle(water, air, 0, 2)));
  const near = f64x2.shuffle(water, air, 1, 3);
  const miss2 = times(miss, miss);
  const low = plus(scaled(miss, 4.0 / 49.0), 1.0 / 7.0);
  const high = f64x2.add(
    plus(scaled(miss, 110.0 / 2401.0), 20.0 / 343.0),
    scaled(miss2, 638.0 / 16807.0),
  );
  return f64x2.add(near, times(times(near, miss), f64x2.add(low, times(miss2, high))));
}

export function densities(fluid: Fluid, pressure: f64, root: Both): Both {
  const squared = times(root, root);
  const further = f64x2.replace_lane(times(squared, squared), 1, 1);
  const ratio = times(times(lawful(fluid, pressure), squared), further);
  const density = times(f64x2(fluid.waterDensity, fluid.airDensity), ratio);
  const stretch = overstretch(fluid, pressure);
  return sumOf(stretch) > 0 ? f64x2.div(density, plus(stretch, 1)) : density;
}

/** 1 / (ρc²). */
export function compressibilities(fluid: Fluid, pressure: f64, root: Both): Both {
  const squared = times(root, root);
  const seventh = times(times(squared, squared), times(squared, root));
  const usual = f64x2(
    fluid.waterSoftness * (1.0 / WATER_GAMMA),
    fluid.airSoftness * (1.0 / AIR_GAMMA),
  );
  const stretch = overstretch(fluid, pressure);
  return sumOf(stretch) > 0
    ? f64x2.div(times(usual, seventh), plus(stretch, 1))
    : times(usual, seventh);
}

/** The second derivative of each volume by the pressure, over that volume. */
export function curvatures(compressibility: Both): Both {
  return times(times(compressibility, compressibility), f64x2(WATER_GAMMA + 1, AIR_GAMMA + 1));
}

/** The larger of the shares by which the compressibilities fall for each pascal. */
export function stiffeningOf(compressibility: Both): f64 {
  return larger(WATER_GAMMA * ofWater(compressibility), AIR_GAMMA * ofAir(compressibility));
}

/** φ = ∫ dp / (ρc) of each pure fluid, which is 2c / (γ − 1). */
export function invariants(fluid: Fluid, pressure: f64, root: Both): Both {
  const thinning = times(root, f64x2.replace_lane(times(root, root), 1, 1));
  const sound = f64x2.div(f64x2(fluid.waterSoundSpeed, fluid.airSoundSpeed), thinning);
  const factor = f64x2(2 / (WATER_GAMMA - 1), 2 / (AIR_GAMMA - 1));
  return times(sound, f64x2.sub(factor, overstretch(fluid, pressure)));
}
