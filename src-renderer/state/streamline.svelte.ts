// The path that the user is choosing in a flow's view, for a study to follow.
import type { Results } from '../../src-common/api';
import type { Point } from '../../src-common/grid';
import { failureOf } from '../../src-common/input-error';
import { LatestOnly } from '../../src-common/latest-only';
import { backend } from './connection.svelte';

class Streamline {
  /** The run in which it is being chosen, if any. */
  runId = $state<number>();
  path = $state.raw<Results['tracePath']>();
  problem = $state<string>();
  private readonly tracing = new LatestOnly();

  /** Without a point, it passes near the middle of the view. */
  choose(id: number, point: Partial<Point> = {}): void {
    this.runId = id;
    this.tracing.run(async () => {
      try {
        const path = await backend.call('tracePath', { id, ...point });
        if (this.runId === id) [this.path, this.problem] = [path, undefined];
      } catch (error) {
        if (this.runId === id) this.problem = failureOf(error).message;
      }
    });
  }

  end(): void {
    this.runId = this.path = this.problem = undefined;
  }
}

export const streamline = new Streamline();
