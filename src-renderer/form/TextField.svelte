<script lang="ts">
  import type { Path } from '../../src-common/case/document';
  import type { Input } from '../../src-common/case/inputs';
  import type { Editor } from '../state/editor.svelte';

  let {
    editor,
    input,
    path,
    value,
    id,
  }: { editor: Editor; input: Input; path: Path; value: unknown; id: string } = $props();

  let isTyping = $state(false);
  const problem = $derived(editor.problemAt(path));

  function commit(text: string) {
    if (isTyping) editor.set(path, text.trim() || undefined);
    isTyping = false;
  }
</script>

<input
  type="text"
  {id}
  value={value ?? ''}
  placeholder={input.placeholder}
  autocomplete="off"
  spellcheck="false"
  aria-invalid={problem !== undefined}
  aria-describedby={problem && `${id}-error`}
  data-typing={isTyping ? '' : undefined}
  oninput={() => (isTyping = true)}
  onchange={({ currentTarget }) => commit(currentTarget.value)}
/>
{#if problem}<p class="field-error" id="{id}-error" role="alert">{problem}</p>{/if}
