<!-- A short list of numbers, side by side. -->
<script lang="ts">
  import type { Path } from '../../src-common/case/document';
  import type { Input } from '../../src-common/case/inputs';
  import NumberField from '../controls/NumberField.svelte';
  import type { Editor } from '../state/editor.svelte';

  let {
    editor,
    input,
    path,
    value,
    id,
  }: {
    editor: Editor;
    input: Input & { type: 'numbers' };
    path: Path;
    value: unknown;
    id: string;
  } = $props();

  const list: unknown[] = $derived(value === undefined ? [] : [value].flat());

  /** Emptying a place ends the list there; places before a filled one take its value. */
  function commit(place: number, number?: number) {
    const length = number === undefined ? place : Math.max(list.length, place + 1);
    const next = Array.from({ length }, (_, k) => (k === place ? number : (list[k] ?? number)));
    editor.set(path, next.length > 0 ? next : undefined);
  }
</script>

<div style:grid-template-columns="repeat({Math.min(3, input.names.length)}, minmax(0, 1fr))">
  {#each input.names as name, place (name)}
    <NumberField
      id={place === 0 ? id : undefined}
      input={{ ...input.item, label: `${input.label} ${name}`, placeholder: name }}
      value={list[place]}
      invalidFields={editor.invalidFields}
      oncommit={(number) => commit(place, number)}
    />
  {/each}
</div>

<style>
  div {
    display: grid;
    gap: 4px;
  }
</style>
