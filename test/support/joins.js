import { readCase } from '../../src-common/case/schema';
import { trackOf } from '../../src-common/studies/along';
import { SourceFlow } from '../../src-workers/studies/join';
import { runStudy } from '../../src-workers/studies/run';
import { solve } from './solve.js';

/** Solves a flow, and then a study along it, in this thread. */
export async function follow(flow, model, choice, inputs) {
  const source = new SourceFlow('run 1', readCase(flow), solve(flow));
  const joined = source.joined(readCase({ model, along: { run: 1, ...choice }, inputs }));
  return { track: trackOf(joined.along), ...(await runStudy(joined)) };
}
