import type { Frame, Snapshot } from './solution';

/** The last frame at or before this time; the last of all if there is no time. */
export function frameAt({ frames }: Snapshot, time?: number): Frame {
  const isDue = (frame: Frame) => time === undefined || (frame.time ?? 0) <= time * (1 + 1e-9);
  return frames.findLast(isDue) ?? frames[0];
}
