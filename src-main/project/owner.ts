// Tells a run that is under way from one whose process was killed or lost its power.
import { hostname, uptime } from 'node:os';
import { codeOf } from '../files';

interface Owner {
  host: string;
  pid: number;
  /** When the machine started, in seconds, as process ids begin again after that. */
  booted: number;
}

/** The clock's drift against the uptime stays well within this many seconds. */
const BOOT_TOLERANCE = 60;

function thisProcess(): Owner {
  return { host: hostname(), pid: process.pid, booted: Math.round(Date.now() / 1000 - uptime()) };
}

export function ownerStamp(): string {
  return JSON.stringify(thisProcess());
}

/** A process on another machine cannot be seen, and counts as alive. */
export function isOwnerAlive(stamp: string): boolean {
  const owner = JSON.parse(stamp) as Owner;
  const { host, booted } = thisProcess();
  if (owner.host !== host) return true;
  if (Math.abs(owner.booted - booted) > BOOT_TOLERANCE) return false;
  try {
    return process.kill(owner.pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
