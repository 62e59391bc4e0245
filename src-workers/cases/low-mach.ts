import type { Described } from '../media/medium';

/** From this Mach number of the stream, the reference speed's floor makes preconditioning idle. */
const FASTEST_PRECONDITIONED = 0.45;
/** A slow flow hardly changes ρ or p, so a step is judged by its velocity, against this many streams. */
export const SPEED_ROOM = 5;
/** The share of the pseudo-sound speed within which inviscid contacts and shear layers are damped. */
export const CONTACT_WIDTH = 0.05;

/** The least reference speed of the low-Mach preconditioning; 0 where there is none. */
export function slowestOf({ flowCase, stream }: Pick<Described, 'flowCase' | 'stream'>): number {
  if (flowCase.solver.preconditioning && stream.stirredSpeed) return stream.stirredSpeed;
  const isSlow = stream.isOncoming && !stream.release && stream.mach < FASTEST_PRECONDITIONED;
  if (!flowCase.solver.preconditioning || !isSlow) return 0;
  return stream.speed * (1 + (stream.mach / FASTEST_PRECONDITIONED) ** 2);
}
