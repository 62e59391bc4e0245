<!-- The fields of one section, made from its description. -->
<script lang="ts">
  import type { Path } from '../../src-common/case/document';
  import type { Input } from '../../src-common/case/inputs';
  import Section from '../controls/Section.svelte';
  import type { Editor } from '../state/editor.svelte';
  import Field from './Field.svelte';

  let {
    editor,
    inputs,
    path,
    basicOnly = false,
  }: { editor: Editor; inputs: Record<string, Input>; path: Path; basicOnly?: boolean } = $props();

  const shown = $derived(
    Object.entries(inputs)
      .filter(([, { hidden, advanced }]) => !hidden && !(basicOnly && advanced))
      .sort(([, a], [, b]) => Number(b.leads ?? false) - Number(a.leads ?? false)),
  );
  const folded = $derived(shown.filter(([, input]) => input.advanced && input.type !== 'group'));
  /** Names what is folded away, so that it can be found. */
  const title = $derived.by(() => {
    const [first, ...others] = folded.map(([, { label }]) => label);
    if (others.length > 1 || first.length + (others.at(0)?.length ?? 0) > 24)
      return `${first} and more`;
    return [first, ...others.map((label) => label.toLowerCase())].join(' and ');
  });
</script>

{#each shown.filter((entry) => !folded.includes(entry)) as [key, input] (key)}
  <Field {editor} {input} path={[...path, key]} />
{/each}
{#if folded.length > 0}
  <Section {title} minor open={folded.some(([key]) => editor.problemAt([...path, key]))}>
    {#each folded as [key, input] (key)}<Field {editor} {input} path={[...path, key]} />{/each}
  </Section>
{/if}
