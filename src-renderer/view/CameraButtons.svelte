<script lang="ts">
  import Expand from '@lucide/svelte/icons/expand';
  import Scan from '@lucide/svelte/icons/scan';
  import { boundsOf } from '../../src-common/grid';
  import type { Scene } from '../../src-common/solution';
  import IconButton from '../controls/IconButton.svelte';
  import type { Camera } from './camera.svelte';

  let { camera, scene }: { camera: Camera; scene?: Scene } = $props();
</script>

<IconButton icon={Scan} label="Fit to shape" onclick={() => camera.reset()} />
<IconButton
  icon={Expand}
  label="Show the whole domain"
  disabled={!scene}
  onclick={() => scene && camera.showAround(boundsOf(scene.grid.points), 1.1)}
/>
