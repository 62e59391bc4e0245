<!-- A choice among names, which may be the user's own. -->
<script lang="ts">
  import type { Path } from '../../src-common/case/document';
  import type { Input } from '../../src-common/case/inputs';
  import { namedSections } from '../../src-common/case/renaming';
  import type { Editor } from '../state/editor.svelte';

  let {
    editor,
    input,
    path,
    value,
    id,
  }: { editor: Editor; input: Input & { type: 'name' }; path: Path; value: unknown; id: string } =
    $props();

  const names = $derived(
    Array.isArray(input.among)
      ? input.among
      : Object.keys(namedSections(editor.document, input.among.path)),
  );
  const written = $derived(typeof value === 'string' ? value : '');
  const chosen = $derived(
    names.find((name) => name.toLowerCase() === written.toLowerCase()) ?? written,
  );
</script>

<select
  {id}
  value={chosen}
  onchange={({ currentTarget }) => editor.set(path, currentTarget.value || undefined)}
>
  <option value="">{input.placeholder}</option>
  {#each names as name (name)}<option value={name}>{name}</option>{/each}
  {#if chosen && !names.includes(chosen)}<option value={chosen}>{chosen} (unknown)</option>{/if}
</select>
