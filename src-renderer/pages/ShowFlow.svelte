<!-- Leads from a study to the flow that it follows. -->
<script lang="ts">
  import CornerLeftUp from '@lucide/svelte/icons/corner-left-up';
  import type { Along } from '../../src-common/studies/description';
  import { createCase } from '../state/actions.svelte';
  import { workspace } from '../state/workspace.svelte';

  let { along }: { along: Along } = $props();

  const run = $derived(workspace.entryOf(along.run));
  const example = $derived(workspace.whole?.examples.find(({ name }) => name === along.example));
</script>

{#if run}
  <button class="button" onclick={() => workspace.showRun(run.id, run.caseId)}>
    <CornerLeftUp size={14} />Show the flow, run {run.id}
  </button>
{:else if example}
  <button class="button" title={example.title} onclick={() => createCase(example.document)}>
    <CornerLeftUp size={14} />Open the flow’s example
  </button>
{/if}
