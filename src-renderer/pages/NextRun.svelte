<!-- The main inputs of the case, at hand beside a result. -->
<script lang="ts">
  import type { Input } from '../../src-common/case/inputs';
  import Section from '../controls/Section.svelte';
  import Inputs from '../form/Inputs.svelte';
  import { session } from '../state/actions.svelte';

  /** Of a fluid's inputs, those that are meant to be varied, such as its humidity. */
  function withSliders(inputs: Record<string, Input>): Record<string, Input> {
    return Object.fromEntries(Object.entries(inputs).filter(([, input]) => 'slider' in input));
  }
</script>

{#if session.editor}
  {const editor = $derived(session.editor)}
  {const groups = $derived(
    ['fluid', 'flow', 'time', 'mesh', 'inputs'].flatMap((key) => {
      const input = editor.inputs[key] as (typeof editor.inputs)[string] | undefined;
      if (input?.type !== 'group' || input.hidden) return [];
      return [{ key, inputs: key === 'fluid' ? withSliders(input.children) : input.children }];
    }),
  )}
  <Section title="Next run">
    {#each groups as { key, inputs } (key)}<Inputs
        {editor}
        {inputs}
        path={[key]}
        basicOnly
      />{/each}
  </Section>
{/if}
