<!-- One region of `initial` within an SVG picture: its box, its disc, or what they have in common. -->
<script lang="ts">
  import type { Bounds } from '../../src-common/grid';
  import { boxOf, extentOf, type Where } from './regions';
  import { toPixel, type Viewport } from './viewport';

  interface Props {
    where: Where;
    domain: Bounds;
    viewport: Viewport;
    colour: string;
    isFilled: boolean;
  }
  let { where, domain, viewport, colour, isFilled }: Props = $props();

  const id = $props.id();
  const disc = $derived.by(() => {
    const { centre, radius } = where;
    if (centre?.length !== 2 || radius === undefined) return undefined;
    const { x, y } = toPixel(viewport, centre[0], centre[1]);
    return { cx: x, cy: y, rx: radius * viewport.scaleX, ry: radius * viewport.scaleY };
  });
  const box = $derived.by(() => {
    const { minX, minY, maxX, maxY } = (disc ? boxOf : extentOf)(where, domain);
    const [width, height] = [(maxX - minX) * viewport.scaleX, (maxY - minY) * viewport.scaleY];
    return {
      ...toPixel(viewport, minX, maxY),
      width: Math.max(0, width),
      height: Math.max(0, height),
    };
  });
</script>

<g fill={colour} fill-opacity={isFilled ? 0.2 : 0} stroke={colour} stroke-width="2">
  {#if disc}
    <clipPath {id}><rect {...box} /></clipPath>
    <ellipse {...disc} clip-path="url(#{id})" />
    {#if where.from ?? where.to}
      <rect {...box} fill="none" stroke-width="1" stroke-dasharray="4 3" />
    {/if}
  {:else}
    <rect {...box} />
  {/if}
</g>
