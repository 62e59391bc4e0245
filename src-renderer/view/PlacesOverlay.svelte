<!-- The regions of `initial` and the gauges, over the view of a case that is being set up. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { InitialState } from '../../src-common/case/initial';
  import { gaugeLabel } from '../../src-common/gauges';
  import type { Point } from '../../src-common/grid';
  import { colourOf } from '../../src-common/plots/plot';
  import Dragged from './Dragged.svelte';
  import GaugeBadge from './GaugeBadge.svelte';
  import { reveal, type Placing } from './placing.svelte';
  import { extentOf, gripsOf, moved, type Where } from './regions';
  import RegionShape from './RegionShape.svelte';
  import { AXIS_BAND, type Viewport } from './viewport';

  interface Props {
    placing: Placing;
    viewport: Viewport;
    /** False over a field, which a tint would falsify. */
    isFilled: boolean;
    /** Lies over the regions' tints, and beneath what is dragged. */
    children: Snippet;
  }
  let { placing, viewport, isFilled, children }: Props = $props();

  /** In pixels: the room that a label needs within its region, and its distance outside a small one. */
  const LABEL = { width: 110, height: 64, gap: 20 };

  const { domain, regions, dimensions } = $derived(placing);

  /** Near the top of its region, clear of the grips and of the gauges on a tube's axis. */
  function labelPlace(where: Where, index: number): Point {
    const { minX, minY, maxX, maxY } = extentOf(where, domain);
    const [x, height] = [(minX + maxX) / 2, maxY - minY];
    if (dimensions === 1) return { x, y: maxY - (0.1 + 0.1 * (index % 3)) * height };
    const fits =
      (maxX - minX) * viewport.scaleX > LABEL.width && height * viewport.scaleY > LABEL.height;
    return { x, y: fits ? maxY - 0.3 * height : maxY + LABEL.gap / viewport.scaleY };
  }

  /** Such as the name of its material. */
  function wordsOf(state: InitialState): string {
    return Object.values<unknown>(state)
      .filter((value) => typeof value === 'string')
      .join(', ');
  }

  function release(...path: string[]) {
    placing.release();
    reveal(path);
  }
</script>

<svg aria-hidden="true" style:clip-path="inset(0 0 {AXIS_BAND.bottom}px {AXIS_BAND.left}px)">
  {#each regions as { state: { where }, index } (index)}
    <RegionShape {where} {domain} {viewport} {isFilled} colour={colourOf({ colour: index }, '')} />
  {/each}
</svg>

{@render children()}

<div class={{ idle: placing.tool }}>
  {#each regions as { state, index } (index)}
    {const colour = $derived(colourOf({ colour: index }, ''))}
    {const onrelease = () => release('initial', String(index))}
    <Dragged
      at={labelPlace(state.where, index)}
      {viewport}
      label="Region of state {index + 1}"
      take={() => {
        const { where } = state;
        return (shift, step) => placing.setRegion(index, moved(where, shift, step));
      }}
      {onrelease}
      onremove={() => placing.remove('initial', index)}
    >
      <span class="label" style:border-color={colour}>
        State {index + 1}
        {#if wordsOf(state)}<span class="muted clipped">{wordsOf(state)}</span>{/if}
      </span>
    </Dragged>
    {#each gripsOf(state.where, domain, dimensions) as grip (grip.label)}
      <Dragged
        at={grip}
        {viewport}
        label="State {index + 1}, {grip.label}"
        cursor={grip.cursor}
        take={() => {
          const taken = grip;
          return (shift, step) => placing.setRegion(index, taken.resized(shift, step));
        }}
        {onrelease}
      >
        <i style:background={colour}></i>
      </Dragged>
    {/each}
  {/each}

  {#each placing.gauges as gauge, index (index)}
    <Dragged
      at={gauge}
      {viewport}
      label={gaugeLabel(index)}
      take={() => {
        const { x, y } = gauge;
        return (shift, step) => placing.setGauge(index, { x: x + shift.x, y: y + shift.y }, step);
      }}
      onrelease={() => release('gauges', String(index))}
      onremove={() => placing.remove('gauges', index)}
    >
      <GaugeBadge {index} />
    </Dragged>
  {/each}
</div>

<style>
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .idle {
    pointer-events: none;
  }
  .label {
    display: flex;
    align-items: center;
    gap: 5px;
    max-width: 160px;
    height: 22px;
    padding: 0 8px;
    border: 1.5px solid;
    border-radius: 5px;
    background: var(--panel);
    font-size: 11.5px;
    white-space: nowrap;
  }
  i {
    display: block;
    width: 11px;
    height: 11px;
    border: 1.5px solid white;
    border-radius: 2px;
    box-shadow: 0 0 0 1px rgb(0 0 0 / 0.45);
  }
</style>
