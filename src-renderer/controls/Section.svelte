<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    open?: boolean;
    /** A fold within a section. */
    minor?: boolean;
    children: Snippet;
  }
  let { title, open = true, minor = false, children }: Props = $props();

  /** What is folded away is not made until it is first looked at. */
  let hasOpened = $state(false);
</script>

<details {open} ontoggle={() => (hasOpened = true)} class={{ minor }}>
  <summary><ChevronRight size={13} />{title}</summary>
  <div>
    {#if open || hasOpened}{@render children()}{/if}
  </div>
</details>

<style>
  details:not(.minor) {
    border-bottom: 1px solid var(--line);
  }
  summary {
    display: flex;
    align-items: center;
    gap: 3px;
    height: 32px;
    padding: 0 12px 0 7px;
    font-weight: 600;
    cursor: pointer;
    user-select: none;
  }
  summary :global(svg) {
    color: var(--muted);
  }
  [open] > summary :global(svg) {
    rotate: 90deg;
  }
  div {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 0 12px 10px;
  }
  .minor > summary {
    height: 24px;
    margin-left: -4px;
    padding: 0;
    color: var(--muted);
    font-weight: 400;
  }
  .minor > div {
    padding: 2px 0 0;
  }
</style>
