// From the user's display choices to what a view is given.
import { usualRange } from '../../src-common/colours';
import { titleOf, unscoped } from '../../src-common/quantities';
import { fieldWithSolids } from '../../src-common/solids';
import type { Frame, Scene } from '../../src-common/solution';
import { display } from '../state/display.svelte';
import type { FieldValues } from './painter/drawing';

export function fieldValuesOf(scene: Scene, frame: Frame, field: string): FieldValues | undefined {
  const { fields } = frame;
  const { sonicLine, streamlines } = display.layersOf(scene);
  const { velocityX, velocityY, streamFunction } = fields;
  const motion = streamlines ? { velocityX, velocityY, streamFunction } : {};
  return field in fields
    ? { shown: fieldWithSolids(frame, field), mach: sonicLine ? fields.mach : undefined, ...motion }
    : undefined;
}

/** One range for all these frames. A study's quantity is given with its scope. */
export function coloursOf(quantity: string, frames: Frame[]) {
  const field = unscoped(quantity);
  const values = frames.flatMap((frame) =>
    field in frame.fields ? [fieldWithSolids(frame, field)] : [],
  );
  return {
    map: display.colourMapOf(quantity),
    range: display.ranges[quantity] ?? usualRange(quantity, values),
    title: titleOf(quantity),
  };
}

export function layersOf(scene: Scene) {
  const layers = display.layersOf(scene);
  return { ...layers, streamlines: layers.streamlines && !scene.oneDimensional };
}
