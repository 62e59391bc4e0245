<!-- Where a run's gauges were. In an x–t diagram each is a line, as it stays at its place. -->
<script lang="ts">
  import { gaugeLabel } from '../../src-common/gauges';
  import type { Point } from '../../src-common/grid';
  import GaugeBadge from './GaugeBadge.svelte';
  import { AXIS_BAND, isInSight, toPixel, type Viewport } from './viewport';

  interface Props {
    gauges: Point[];
    viewport: Viewport;
    isDiagram: boolean;
  }
  let { gauges, viewport, isDiagram }: Props = $props();

  /** In pixels, from the foot of a diagram, where waves have seldom arrived. */
  const BADGE_HEIGHT = 16;
</script>

{#each gauges as { x, y }, index (index)}
  {const place = $derived(toPixel(viewport, x, y))}
  {const top = $derived(isDiagram ? viewport.height - AXIS_BAND.bottom - BADGE_HEIGHT : place.y)}
  {#if isInSight(viewport, { x: place.x, y: top })}
    {#if isDiagram}<i style:left="{place.x}px" style:height="{top}px"></i>{/if}
    <div role="img" aria-label={gaugeLabel(index)} style:left="{place.x}px" style:top="{top}px">
      <GaugeBadge {index} />
    </div>
  {/if}
{/each}

<style>
  div,
  i {
    position: absolute;
    pointer-events: none;
  }
  div {
    translate: -50% -50%;
  }
  i {
    top: 0;
    border-left: 1px dashed rgb(255 255 255 / 0.7);
    filter: drop-shadow(0 0 0.5px black);
  }
</style>
