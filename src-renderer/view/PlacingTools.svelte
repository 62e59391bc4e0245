<!-- The tools that draw a region of `initial` or place a gauge. -->
<script lang="ts">
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import Gauge from '@lucide/svelte/icons/gauge';
  import SquareDashed from '@lucide/svelte/icons/square-dashed';
  import type { Placing } from './placing.svelte';

  let { placing }: { placing: Placing } = $props();

  const TOOLS = [
    {
      tool: 'box',
      icon: SquareDashed,
      text: 'Region',
      how: 'Drag across the view to draw the region of a new state',
    },
    {
      tool: 'disc',
      icon: CircleDashed,
      text: 'Round region',
      how: 'Drag from its centre to draw a round region for a new state',
    },
    {
      tool: 'gauge',
      icon: Gauge,
      text: 'Gauge',
      how: 'Click in the view to place a pressure gauge',
    },
  ] as const;
  const offered = $derived(TOOLS.filter(({ tool }) => tool !== 'disc' || placing.dimensions === 2));
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (placing.tool = undefined)} />

{#each offered as { tool, icon: Icon, text, how } (tool)}
  <button
    class="button quiet"
    title={how}
    aria-pressed={placing.tool === tool}
    onclick={() => placing.toggle(tool)}
  >
    <Icon size={14} />{text}
  </button>
{/each}
