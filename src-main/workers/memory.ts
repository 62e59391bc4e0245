import { existsSync, readFileSync } from 'node:fs';
import { totalmem } from 'node:os';

const LINUX_LIMITS = '/proc/self/limits';

/** The least of the machine's memory, its container's, and `ulimit -d`, in bytes. */
export function availableMemory(): number {
  const limits = existsSync(LINUX_LIMITS) ? readFileSync(LINUX_LIMITS, 'utf8') : '';
  const dataLimit = Number(/^Max data size\s+(\d+)/m.exec(limits)?.[1] ?? Infinity);
  return Math.min(totalmem(), process.constrainedMemory() || Infinity, dataLimit);
}
