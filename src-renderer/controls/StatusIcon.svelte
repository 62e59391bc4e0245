<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Clock from '@lucide/svelte/icons/clock';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { RunStatus } from '../../src-common/outcome';

  let { status }: { status: RunStatus } = $props();

  const LOOKS = {
    queued: [Clock, 'muted'],
    running: [LoaderCircle, 'accent'],
    converged: [CircleCheck, 'good'],
    finished: [CircleCheck, 'good'],
    stalled: [TriangleAlert, 'warning'],
    stopped: [CirclePause, 'muted'],
    interrupted: [CirclePause, 'warning'],
    diverged: [CircleX, 'bad'],
    failed: [CircleX, 'bad'],
  } as const satisfies Record<RunStatus, unknown>;
  const [Icon, colour] = $derived(LOOKS[status]);
</script>

<span role="img" aria-label={status} title={status} style:color="var(--{colour})">
  <Icon size={14} />
</span>

<style>
  span {
    display: inline-flex;
  }
</style>
