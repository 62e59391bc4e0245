<script lang="ts">
  import type { Component } from 'svelte';

  interface Props {
    icon: Component<{ size?: number }>;
    label: string;
    /** The tip, where it says more than the label. */
    title?: string;
    pressed?: boolean;
    disabled?: boolean;
    onclick: () => unknown;
  }
  let { icon: Icon, label, title = label, pressed, disabled, onclick }: Props = $props();
</script>

<button
  type="button"
  class="button quiet icon"
  aria-label={label}
  {title}
  aria-pressed={pressed}
  {disabled}
  {onclick}
>
  <Icon size={15} />
</button>
