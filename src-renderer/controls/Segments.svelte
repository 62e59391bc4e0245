<!-- A choice among a few, all in sight. -->
<script lang="ts">
  let {
    label,
    options,
    value,
    onchoose,
  }: {
    label: string;
    options: Record<string, string>;
    value?: string;
    onchoose: (value: string) => void;
  } = $props();

  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each Object.entries(options) as [option, text] (option)}
    <label>
      <input type="radio" {name} checked={option === value} onchange={() => onchoose(option)} />
      <span class="clipped">{text}</span>
    </label>
  {/each}
</div>

<style>
  div {
    display: flex;
    min-width: 0;
    height: 26px;
    padding: 2px;
    border-radius: 6px;
    background: var(--hover);
  }
  label {
    position: relative;
    display: grid;
    flex: 1 1 auto;
    min-width: 0;
    padding: 0 6px;
    place-items: center;
    border-radius: 4px;
  }
  label:has(:checked) {
    background: var(--field);
    box-shadow: 0 0 0 1px var(--edge);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  input {
    position: absolute;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
