// What the hand may do to a case's regions and gauges in the set-up view.
import { valueAt, type Path } from '../../src-common/case/document';
import type { FlowCase } from '../../src-common/case/schema';
import { boundsOf, type Bounds, type Point } from '../../src-common/grid';
import type { Editor } from '../state/editor.svelte';
import { clamped, drawn, hasLimits, holds, moved, snapped, stepAt, type Where } from './regions';
import type { Grab, Viewport } from './viewport';

export type Tool = 'box' | 'disc' | 'gauge';

/** More than these come from a script, and would hide the view. */
const MOST_REGIONS = 40;
const NOWHERE: Bounds = { minX: 0, minY: 0, maxX: 0, maxY: 0 };

export function stepsOf({ scaleX, scaleY }: Viewport): Point {
  return { x: stepAt(scaleX), y: stepAt(scaleY) };
}

/** Brings an entry of a list into sight in the form. */
export function reveal(path: Path): void {
  document.querySelector(`[data-path="${path.join('.')}"]`)?.scrollIntoView({ block: 'nearest' });
}

export class Placing {
  /** It serves once. */
  tool = $state<Tool>();

  private readonly flowCase = $derived.by((): FlowCase | undefined => {
    const { resolved } = this.editor;
    return resolved && !('model' in resolved) ? resolved : undefined;
  });
  private readonly grid = $derived.by(() => this.editor.preview?.scene.grid);

  readonly isUnsteady = $derived(this.flowCase?.time.end !== undefined);
  readonly dimensions = $derived.by(() => (this.editor.preview?.scene.oneDimensional ? 1 : 2));
  readonly domain = $derived(this.grid ? boundsOf(this.grid.points) : NOWHERE);
  readonly regions = $derived(
    (this.flowCase?.initial ?? [])
      .map((state, index) => ({ state, index }))
      .filter(({ state }) => hasLimits(state.where))
      .slice(-MOST_REGIONS),
  );
  readonly gauges = $derived((this.flowCase?.gauges ?? []).map(({ at: [x, y = 0] }) => ({ x, y })));

  constructor(private readonly editorOf: () => Editor) {}

  private get editor(): Editor {
    return this.editorOf();
  }

  toggle(tool: Tool): void {
    this.tool = this.tool === tool ? undefined : tool;
  }

  setRegion(index: number, where: Where): void {
    this.editor.drag([[['initial', String(index), 'where'], where]]);
  }

  setGauge(index: number, { x, y }: Point, step: Point): void {
    const { minX, maxX, minY, maxY } = this.domain;
    const at = [clamped(snapped(x, step.x), minX, maxX), clamped(snapped(y, step.y), minY, maxY)];
    this.editor.drag([[['gauges', String(index), 'at'], at.slice(0, this.dimensions)]]);
  }

  remove(list: 'initial' | 'gauges', index: number): void {
    const items = valueAt(this.editor.document, [list]);
    if (Array.isArray(items)) this.editor.set([list], items.toSpliced(index, 1));
  }

  release(): void {
    this.editor.isDragging = false;
  }

  /** What a press at this point of the view takes hold of, if not the view itself. */
  grab(start: Point, viewport: Viewport): Grab | undefined {
    const { tool } = this;
    const step = stepsOf(viewport);
    if (tool === 'gauge') return this.newGauge(start, step);
    if (tool) return this.newRegion(tool, start, step);
    const held = this.regions.findLast(({ state }) => holds(state.where, this.domain, start));
    if (!held) return undefined;
    const { index, state } = held;
    return {
      move: ({ x, y }) =>
        this.setRegion(index, moved(state.where, { x: x - start.x, y: y - start.y }, step)),
      end: () => this.release(),
    };
  }

  private newGauge(start: Point, step: Point): Grab {
    const index = this.gauges.length;
    this.setGauge(index, start, step);
    return {
      move: (point) => this.setGauge(index, point, step),
      end: () => this.finish(['gauges', String(index)]),
    };
  }

  private newRegion(shape: 'box' | 'disc', start: Point, step: Point): Grab {
    const index = this.flowCase?.initial.length ?? 0;
    return {
      move: (end) => this.setRegion(index, drawn(shape, [start, end], step, this.dimensions)),
      end: () => this.finish(['initial', String(index)]),
    };
  }

  private finish(path: Path): void {
    this.tool = undefined;
    this.release();
    reveal(path);
  }
}
