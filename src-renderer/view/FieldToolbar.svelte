<script lang="ts">
  import type { Snippet } from 'svelte';
  import { quantityOf } from '../../src-common/quantities';
  import { display } from '../state/display.svelte';

  interface Props {
    fields: string[];
    field: string;
    isFlat?: boolean;
    children: Snippet;
  }
  let { fields, field, isFlat = false, children }: Props = $props();

  const LAYERS = {
    contours: 'Contours',
    sonicLine: 'Sonic line',
    streamlines: 'Streamlines',
    mesh: 'Mesh',
  } as const;
  const layers = $derived(
    (Object.keys(LAYERS) as (keyof typeof LAYERS)[]).filter(
      (layer) => !isFlat || layer !== 'streamlines',
    ),
  );
</script>

<div class="toolbar">
  <select
    aria-label="Field"
    value={field}
    onchange={({ currentTarget }) => (display.field = currentTarget.value)}
  >
    {#each fields as name (name)}<option value={name}>{quantityOf(name).label}</option>{/each}
  </select>
  {#each layers as layer (layer)}
    <button
      class="button quiet"
      aria-pressed={display.layers[layer]}
      onclick={() => (display.layers[layer] = !display.layers[layer])}
    >
      {LAYERS[layer]}
    </button>
  {/each}
  <span class="spacer"></span>
  {@render children()}
</div>

<style>
  .toolbar {
    flex-wrap: wrap;
    gap: 2px;
    padding-block: 5px;
  }
  select {
    width: 150px;
    margin-right: 4px;
  }
  .button {
    padding: 0 7px;
  }
</style>
