<!-- Two panels with a divider that is dragged, or moved by the arrow keys. Its place is remembered. -->
<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import type { Snippet } from 'svelte';
  import { preferences } from '../state/preferences.svelte';

  interface Props {
    id: string;
    direction: 'horizontal' | 'vertical';
    label: string;
    /** The first panel's share, in per cent. */
    size: number;
    first: Snippet;
    second: Snippet;
  }
  let { id, direction, label, size, first, second }: Props = $props();
</script>

<PaneGroup {direction} autoSaveId={id} storage={preferences} keyboardResizeBy={2}>
  <Pane defaultSize={size} minSize={12}>{@render first()}</Pane>
  <PaneResizer class="divider {direction}" aria-label={label} />
  <Pane defaultSize={100 - size} minSize={12}>{@render second()}</Pane>
</PaneGroup>

<style>
  :global(.divider) {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    background: var(--line);
  }
  :global(.divider::after) {
    position: absolute;
    inset: -3px;
    content: '';
  }
  :global(.divider:hover),
  :global(.divider[data-active]) {
    background: var(--accent);
  }
</style>
