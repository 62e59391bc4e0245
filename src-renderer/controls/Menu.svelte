<script lang="ts" module>
  export interface MenuItem {
    label: string;
    run: () => unknown;
    keys?: string;
    isChosen?: boolean;
    disabled?: boolean;
    /** Draws a rule above it. */
    startsGroup?: boolean;
  }
</script>

<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import type { Component, Snippet } from 'svelte';

  interface Props {
    label: string;
    items: MenuItem[];
    icon?: Component<{ size?: number }>;
    class?: string;
    style?: string;
    children?: Snippet;
  }
  let {
    label,
    items,
    icon: Icon,
    class: look = 'button quiet icon',
    style,
    children,
  }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger class={look} {style} aria-label={label} title={label}>
    {#if Icon}<Icon size={15} />{/if}
    {@render children?.()}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="floating menu"
      sideOffset={4}
      collisionPadding={8}
      align="start"
      preventScroll={false}
    >
      {#each items as item, k (k)}
        {#if item.startsGroup && k > 0}<DropdownMenu.Separator class="menu-rule" />{/if}
        <DropdownMenu.Item class="menu-item" disabled={item.disabled} onSelect={() => item.run()}>
          <span class="clipped">{item.label}</span>
          {#if item.isChosen}<Check size={14} />{:else if item.keys}<span class="muted">
              {item.keys}
            </span>{/if}
        </DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  :global(.menu) {
    min-width: 170px;
    max-width: 360px;
    padding: 4px;
    outline: none;
  }
  :global(.menu-item) {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 24px;
    height: 27px;
    padding: 0 9px;
    border-radius: 4px;
    outline: none;
    white-space: nowrap;
    cursor: pointer;
  }
  :global(.menu-item[data-highlighted]) {
    background: var(--selected);
  }
  :global(.menu-item[data-disabled]) {
    opacity: 0.45;
    cursor: default;
  }
  :global(.menu-rule) {
    margin: 4px 0;
    border-top: 1px solid var(--line);
  }
</style>
