// How flows are shown. It is shared by all pages, so that a choice follows the user from run to run.
import { usualColourMap, type ColourMap } from '../../src-common/colours';
import type { Range } from '../../src-common/plots/scale';
import type { Scene } from '../../src-common/solution';
import { workspace } from './workspace.svelte';

class Display {
  /** Until the user chooses, each flow shows its first. */
  field = $state<string>();
  layers = $state({ contours: true, sonicLine: true, streamlines: false, mesh: false });
  /** A study has no sonic line, and its streamlines are part of its answer. */
  studyLayers = $state({ contours: false, sonicLine: false, streamlines: true, mesh: false });
  /** The user's own choices, by field. */
  ranges = $state<Record<string, Range | undefined>>({});
  colourMaps = $state<Record<string, ColourMap | undefined>>({});
  surfaceQuantity = $state<string>();
  /** What the surface plot shows, chosen or not. A measurement that names no quantity is taken as this. */
  plottedQuantity = 'cp';
  historyQuantity = $state<string>();
  /** Each case has a time scale of its own, so a moment holds for one case or one comparison. */
  readonly subject = $derived(
    workspace.page === 'compare'
      ? `runs ${workspace.compared.map(({ id }) => id).join()}`
      : `case ${workspace.caseId}`,
  );
  private moment = $state.raw<{ subject: string; time?: number }>();

  /** The moment shown of an unsteady run; its end if there is none. */
  get time(): number | undefined {
    return this.moment?.subject === this.subject ? this.moment.time : undefined;
  }

  set time(time: number | undefined) {
    this.moment = { subject: this.subject, time };
  }

  layersOf({ model }: Scene) {
    return model ? this.studyLayers : this.layers;
  }

  colourMapOf(field: string): ColourMap {
    return this.colourMaps[field] ?? usualColourMap(field);
  }
}

export const display = new Display();

/** The user's choice if it is on offer, and otherwise the first that is. */
export function chosenFrom(offered: string[], choice = ''): string {
  return offered.includes(choice) ? choice : offered[0];
}
