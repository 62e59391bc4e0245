// From the user's display choices to what a view is given.
import { usualRange } from '../../src-common/colours';
import { titleOf } from '../../src-common/quantities';
import type { Frame, Scene } from '../../src-common/solution';
import { display } from '../state/display.svelte';
import type { FieldValues } from './painter/drawing';

export function fieldValuesOf({ fields }: Frame, field: string): FieldValues | undefined {
  const { sonicLine, streamlines } = display.layers;
  const velocity = streamlines ? { velocityX: fields.velocityX, velocityY: fields.velocityY } : {};
  return field in fields
    ? { shown: fields[field], mach: sonicLine ? fields.mach : undefined, ...velocity }
    : undefined;
}

/** One range for all these frames. */
export function coloursOf(field: string, frames: Frame[]) {
  const values = frames.flatMap(({ fields }) => (field in fields ? [fields[field]] : []));
  return {
    map: display.colourMapOf(field),
    range: display.ranges[field] ?? usualRange(field, values),
    title: titleOf(field),
  };
}

export function layersOf({ oneDimensional }: Scene) {
  return { ...display.layers, streamlines: display.layers.streamlines && !oneDimensional };
}
