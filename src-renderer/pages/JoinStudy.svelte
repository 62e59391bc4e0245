<!-- Starts a study along a finished flow. Unless that is a steady duct, the path is chosen first. -->
<script lang="ts">
  import Spline from '@lucide/svelte/icons/spline';
  import { COORDINATE } from '../../src-common/case/flows';
  import type { RunDetail } from '../../src-common/records';
  import { joinableStudies, newJoin } from '../../src-common/studies/case';
  import Callout from '../controls/Callout.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Section from '../controls/Section.svelte';
  import { createCase } from '../state/actions.svelte';
  import { streamline } from '../state/streamline.svelte';

  let { detail }: { detail: RunDetail } = $props();

  const id = $derived(detail.entry.id);
  const isSteady = $derived(detail.snapshot?.frames.length === 1);
  const isRow = $derived(detail.scene?.oneDimensional ?? false);
  const needsPoint = $derived(!isRow || !isSteady);
  const axes = $derived(isRow ? (['x'] as const) : (['x', 'y'] as const));
  const point = $derived(streamline.path?.point);
  const chosen = $derived(point && Object.fromEntries(axes.map((axis) => [axis, point[axis]])));
  const hint = $derived.by(() => {
    if (isRow) return 'Give the place at which the parcel starts.';
    return `Click in the view to choose ${isSteady ? 'the streamline' : 'where the parcel starts'}.`;
  });

  $effect(() => (void id, () => streamline.end()));
</script>

<Section title="Studies along this flow" open={false}>
  {#if needsPoint}
    <button
      class="button"
      aria-pressed={streamline.runId === id}
      onclick={() => (streamline.runId === id ? streamline.end() : streamline.choose(id))}
    >
      <Spline size={14} />{isSteady ? 'Choose a streamline' : 'Choose a parcel'}
    </button>
  {/if}
  {#if streamline.runId === id}
    <p class="muted">{hint}</p>
    <div class="point">
      {#each axes as axis (axis)}
        <span aria-hidden="true">{axis}</span>
        <div>
          <NumberField
            input={{ label: `Through ${axis}`, ...COORDINATE }}
            value={point?.[axis]}
            oncommit={(value) => streamline.choose(id, { ...point, [axis]: value })}
          />
        </div>
      {/each}
    </div>
    {#if streamline.problem}<Callout tone="warning" text={streamline.problem} />{/if}
  {/if}
  {#if !needsPoint || chosen}
    {#each joinableStudies() as [model, { title, summary }] (model)}
      <button
        class="button"
        title={summary}
        onclick={() => createCase(newJoin(model, { run: id, ...chosen }))}
      >
        {title}
      </button>
    {/each}
  {/if}
</Section>

<style>
  .point {
    display: grid;
    grid-template-columns: repeat(2, auto minmax(0, 1fr));
    align-items: baseline;
    gap: 6px;
  }
</style>
