<!-- A gauge's number, in the colour of its curve. -->
<script lang="ts">
  import { colourOf } from '../../src-common/plots/plot';

  let { index }: { index: number } = $props();
</script>

<span class="numeric" style:border-color={colourOf({ colour: index }, '')}>{index + 1}</span>

<style>
  span {
    display: grid;
    place-items: center;
    width: 20px;
    height: 20px;
    border: 3px solid;
    border-radius: 50%;
    background: var(--panel);
    box-shadow: 0 0 0 1px var(--panel);
    font-size: 10px;
    font-weight: 600;
    line-height: 1;
  }
</style>
