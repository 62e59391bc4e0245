import type { RunControl } from './run-control';

/** In ms. */
const INTERVAL = 2000;
const MOST_SHARE = 0.05;

/** For the worker: calls `send` every two seconds, or as seldom as keeps making and saving under 5 % of the run. */
export function pacedCheckpoints(control: RunControl): (send: () => void) => void {
  let last = performance.now();
  let makingTime = 0;
  return (send) => {
    const start = performance.now();
    if (start - last < Math.max(INTERVAL, (makingTime + control.savingTime) / MOST_SHARE)) return;
    control.checkpointSent();
    send();
    makingTime = performance.now() - start;
    last = start;
  };
}
