<!-- The mesh's boundaries, with the condition of the chosen one. -->
<script lang="ts">
  import { boundaryInFull, boundaryInputs, BOUNDARY_KINDS } from '../../src-common/case/boundaries';
  import { sectionOf } from '../../src-common/case/document';
  import Callout from '../controls/Callout.svelte';
  import type { Editor } from '../state/editor.svelte';
  import { boundaryColour } from '../view/boundaries';
  import Inputs from './Inputs.svelte';

  let { editor }: { editor: Editor } = $props();

  const scene = $derived(editor.preview?.scene);
  const written = $derived(sectionOf(editor.document.boundaries));
  const names = $derived(scene?.grid.boundaries.map(({ name }) => name) ?? []);
  const problem = $derived(editor.problemAt(['boundaries']));

  function kindOf(name: string): string {
    return String(
      editor.valueOf(['boundaries', name, 'kind']) ??
        boundaryInFull(written[name]).kind ??
        scene?.kinds[names.indexOf(name)],
    );
  }

  function reveal(element: HTMLElement) {
    element.closest('details')?.setAttribute('open', '');
    element.scrollIntoView({ block: 'nearest' });
  }
</script>

{#each names as name (name)}
  {const isChosen = $derived(editor.selectedBoundary === name)}
  {const kind = $derived(kindOf(name))}
  <div class="row">
    <button
      aria-pressed={isChosen}
      onclick={() => (editor.selectedBoundary = isChosen ? undefined : name)}
    >
      <i style:background={boundaryColour(kind, 'var(--text)')}></i><span class="clipped">
        {name}
      </span>
    </button>
    <select
      aria-label="Kind of {name}"
      value={kind}
      onchange={({ currentTarget }) =>
        editor.set(['boundaries', (editor.selectedBoundary = name)], currentTarget.value)}
    >
      {#each Object.entries(BOUNDARY_KINDS) as [option, { title }] (option)}<option value={option}>
          {title}
        </option>{/each}
    </select>
  </div>
  {#if isChosen}
    {const inputs = $derived(
      Object.entries(boundaryInputs(kind)).filter(([key]) => key !== 'kind'),
    )}
    <div class="values" role="group" aria-label="Condition on {name}" {@attach reveal}>
      <Inputs {editor} inputs={Object.fromEntries(inputs)} path={['boundaries', name]} />
      {#if inputs.length === 0}<p class="muted">This kind has no values to set.</p>{/if}
    </div>
  {/if}
{:else}
  <p class="muted">They appear once there is a mesh.</p>
{/each}
{#if problem}
  <Callout tone="error" text={problem} />
  <button class="button" onclick={() => editor.set(['boundaries'], undefined)}>
    Use the usual boundaries
  </button>
{/if}

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(78px, 2fr) minmax(0, 3fr);
    gap: 6px;
  }
  .row button {
    display: flex;
    align-items: center;
    gap: 7px;
    margin-left: -5px;
    padding: 0 5px;
    border-radius: 5px;
  }
  .row button:hover {
    background: var(--hover);
  }
  .row button[aria-pressed='true'] {
    background: var(--selected);
  }
  i {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 50%;
  }
  .values {
    display: flex;
    flex-direction: column;
    gap: 6px;
    margin-left: 3px;
    padding-left: 10px;
    border-left: 2px solid var(--accent);
  }
</style>
