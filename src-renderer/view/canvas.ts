import { releaseProxy, transfer, wrap, type Remote } from 'comlink';
import type { Grid } from '../../src-common/grid';
import { LatestOnly } from '../../src-common/latest-only';
import type { Scene } from '../../src-common/solution';
import { nextTask } from '../state/next-task';
import type { Drawing, FieldValues } from './painter/drawing';
import type { Painter } from './painter/painter';

let painters: Remote<typeof Painter> | undefined;

/** Starts the worker, which takes a moment, before any view needs it. */
export function startPainting(): Remote<typeof Painter> {
  return (painters ??= wrap<typeof Painter>(
    new Worker(new URL('./painter/painter.ts', import.meta.url), { type: 'module' }),
  ));
}

function isSameField(a?: FieldValues, b?: FieldValues): boolean {
  return (['shown', 'mach', 'velocityX', 'streamFunction'] as const).every(
    (key) => a?.[key] === b?.[key],
  );
}

// Arrays are copied out of the message that they came in, and the copies are moved, not copied again.

function handedGrid(grid: Grid): Grid {
  const [points, cellStart, cellPoints] = [
    grid.points.slice(),
    grid.cellStart.slice(),
    grid.cellPoints.slice(),
  ];
  const boundaries = grid.boundaries.map(({ name, edges }) => ({ name, edges: edges.slice() }));
  return transfer({ ...grid, points, cellStart, cellPoints, boundaries }, [
    points.buffer,
    cellStart.buffer,
    cellPoints.buffer,
  ]);
}

function handedField({
  shown,
  mach,
  velocityX,
  velocityY,
  streamFunction,
}: FieldValues): FieldValues {
  const copy = {
    shown: shown.slice(),
    mach: mach?.slice(),
    velocityX: velocityX?.slice(),
    velocityY: velocityY?.slice(),
    streamFunction: streamFunction?.slice(),
  };
  return transfer(
    copy,
    Object.values(copy).flatMap((values) => values?.buffer ?? []),
  );
}

/** A canvas that the worker paints. It is sent only what has changed, and only when it is ready. */
export class PaintedCanvas {
  readonly painter: Promise<Remote<Painter>>;
  private readonly painting = new LatestOnly();
  private sent: { scene?: Scene; field?: FieldValues } = {};

  constructor(private readonly element: HTMLCanvasElement) {
    const offscreen = element.transferControlToOffscreen();
    this.painter = new (startPainting())(transfer(offscreen, [offscreen]));
  }

  /** `onPainted` is called unless a later picture overtakes this one. */
  show(
    scene: Scene,
    field: FieldValues | undefined,
    drawing: Drawing,
    onPainted: () => void,
  ): void {
    this.element.ariaBusy = 'true';
    this.painting.run(async () => {
      const painter = await this.painter;
      await nextTask();
      const { grid, solids, ...rest } = scene;
      const isNewGrid = grid !== this.sent.scene?.grid || solids !== this.sent.scene.solids;
      if (scene !== this.sent.scene)
        await painter.setScene(rest, isNewGrid ? handedGrid(grid) : undefined, solids);
      if (isNewGrid || !isSameField(field, this.sent.field))
        await painter.setField(field && handedField(field));
      this.sent = { scene, field };
      await painter.draw(drawing);
      this.element.ariaBusy = String(this.painting.hasWaiting);
      onPainted();
    });
  }

  dispose(): void {
    this.painting.run(async () => {
      const painter = await this.painter;
      await painter.dispose();
      painter[releaseProxy]();
    });
  }
}
