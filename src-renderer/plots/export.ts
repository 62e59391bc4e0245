import { plotCsv, type Plot } from '../../src-common/plots/plot';
import { plotSvg, SVG_SIZE } from '../../src-common/plots/svg';
import { saveAs } from '../state/files.svelte';
import { attempt } from '../state/notices.svelte';

const PNG_SCALE = 2.5;

async function plotPng(plot: Plot): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(plotSvg(plot))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * SVG_SIZE.width, PNG_SCALE * SVG_SIZE.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export function plotExports(plot: Plot, name: string) {
  const stem = `${name} ${plot.title}`;
  return [
    {
      label: 'Image (PNG)',
      run: () => attempt(async () => saveAs(`${stem}.png`, await plotPng(plot))),
    },
    { label: 'Vector image (SVG)', run: () => saveAs(`${stem}.svg`, plotSvg(plot)) },
    { label: 'Data (CSV)', run: () => saveAs(`${stem}.csv`, plotCsv(plot)) },
  ];
}
