// A plot on uPlot, in its mode where each series has its own x.
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import {
  axisRange,
  axisTicks,
  colourOf,
  DASHES,
  type Axis,
  type Plot,
  type Series,
} from '../../src-common/plots/plot';
import type { Range } from '../../src-common/plots/scale';
import type { ThemeColours } from '../state/preferences.svelte';

const FONT = '10.5px "Inter Variable", system-ui, sans-serif';
const MARK_RADIUS = 2.6;
const LONE_MARK_RADIUS = 4;
const HOVER_REACH = 30;

export interface Hovered {
  series: Series;
  index: number;
  left: number;
  top: number;
}

function addMark(path: Path2D, style: Series['style'], x: number, y: number, radius: number): void {
  if (style !== 'crosses') {
    path.moveTo(x + radius, y);
    path.arc(x, y, radius, 0, 2 * Math.PI);
    return;
  }
  for (const slant of [1.4 * radius, -1.4 * radius]) {
    path.moveTo(x - 1.4 * radius, y - slant);
    path.lineTo(x + 1.4 * radius, y + slant);
  }
}

function pathOf(chart: uPlot, { x, y, style }: Series): uPlot.Series.Paths {
  const [stroke, marks] = [new Path2D(), new Path2D()];
  const radius = (x.length === 1 ? LONE_MARK_RADIUS : MARK_RADIUS) * uPlot.pxRatio;
  for (let k = 0, isJoined = false; k < x.length; k++) {
    const [left, top] = [chart.valToPos(x[k], 'x', true), chart.valToPos(y[k], 'y', true)];
    const isKnown = Number.isFinite(left + top);
    const isLine = style !== 'points' && style !== 'crosses' && x.length > 1;
    if (isKnown && isLine) stroke[isJoined ? 'lineTo' : 'moveTo'](left, top);
    if (isKnown && (!isLine || style === 'marked')) addMark(marks, style, left, top, radius);
    isJoined = isKnown;
  }
  stroke.addPath(marks);
  const clip = new Path2D();
  const { left, top, width, height } = chart.bbox;
  const room = style === 'marked' || style === 'crosses' ? 2 * radius : 0;
  clip.rect(left - room, top - room, width + 2 * room, height + 2 * room);
  return { stroke, clip };
}

/** Drawing anew is cheap, but making anew is not, so a chart lasts while its series and axes do. */
export function layoutKeyOf({ x, y, series }: Plot): string {
  const axes = [x, y].map((axis) => ({ ...axis, range: undefined }));
  return JSON.stringify([axes, series.map(({ colour, style }) => [colour, style])]);
}

export class Chart {
  private readonly chart: uPlot;
  private zoom?: { x: Range; y: Range };

  constructor(
    element: HTMLElement,
    private plot: Plot,
    theme: ThemeColours,
    onHover: (hovered?: Hovered) => void,
  ) {
    const scale = (axis: 'x' | 'y') => ({
      time: false,
      range: () => this.zoom?.[axis] ?? axisRange(this.plot, axis),
    });
    const series = plot.series.map((one, k) => ({
      facets: [
        { scale: 'x', auto: true },
        { scale: 'y', auto: true },
      ],
      stroke: colourOf(one, theme.text),
      width: one.style === 'points' && one.x.length > 1 ? 1 : 1.6,
      dash: one.style && DASHES[one.style].map((length) => length * uPlot.pxRatio),
      paths: (chart: uPlot) => pathOf(chart, this.plot.series[k]),
    }));
    const options: uPlot.Options = {
      mode: 2,
      width: element.clientWidth,
      height: element.clientHeight,
      padding: [8, 24, 0, 0],
      legend: { show: false },
      scales: { x: scale('x'), y: { ...scale('y'), dir: plot.y.flipped ? -1 : 1 } },
      axes: [this.axisOf(plot.x, 'x', theme), this.axisOf(plot.y, 'y', theme)],
      series: [{}, ...series],
      cursor: {
        x: false,
        y: false,
        points: { show: false },
        dataIdx: () => null,
        drag: { x: true, y: true, setScale: false, dist: 6 },
      },
      hooks: {
        setSelect: [() => this.zoomToSelection()],
        setCursor: [() => onHover(this.nearest())],
      },
    };
    this.chart = new uPlot(options, this.data(), element);
    this.chart.over.addEventListener('dblclick', () => this.show(this.plot, true));
  }

  show(plot: Plot, resetsZoom = false): void {
    this.plot = plot;
    if (resetsZoom) this.zoom = undefined;
    this.chart.setData(this.data());
  }

  resize(width: number, height: number): void {
    this.chart.setSize({ width, height });
  }

  destroy(): void {
    this.chart.destroy();
  }

  private data(): uPlot.AlignedData {
    return [null, ...this.plot.series.map(({ x, y }) => [x, y])] as unknown as uPlot.AlignedData;
  }

  private axisOf(axis: Axis, scale: 'x' | 'y', theme: ThemeColours): uPlot.Axis {
    const ticks = ({ scales, bbox }: uPlot) => {
      const count = (scale === 'x' ? bbox.width / 70 : bbox.height / 32) / uPlot.pxRatio;
      return axisTicks(axis, [scales[scale].min ?? 0, scales[scale].max ?? 1], Math.max(2, count));
    };
    const widest = (labels: string[] | null) =>
      Math.max(3, ...(labels ?? []).map((label) => label.length));
    return {
      scale,
      label: axis.title,
      font: FONT,
      labelFont: FONT,
      labelSize: 16,
      size: scale === 'x' ? 20 : (_, labels) => 12 + 6.2 * widest(labels),
      gap: 3,
      stroke: theme.muted,
      grid: { stroke: theme.line, width: 1 },
      ticks: { show: false },
      splits: (chart) => ticks(chart).values,
      values: (chart) => ticks(chart).labels,
    };
  }

  private zoomToSelection(): void {
    const { chart } = this;
    const { left, top, width, height } = chart.select;
    if (width < 4 || height < 4) return;
    const span = (scale: string, ...places: number[]) =>
      places.map((place) => chart.posToVal(place, scale)).sort((a, b) => a - b) as Range;
    this.zoom = { x: span('x', left, left + width), y: span('y', top, top + height) };
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    this.show(this.plot);
  }

  private nearest(): Hovered | undefined {
    const { chart } = this;
    const { left: cursorLeft = -1, top: cursorTop = -1 } = chart?.cursor ?? {};
    let nearest: Hovered | undefined;
    let least = HOVER_REACH;
    for (const series of cursorLeft < 0 ? [] : this.plot.series) {
      for (let index = 0; index < series.x.length; index++) {
        const [left, top] = [
          chart.valToPos(series.x[index], 'x'),
          chart.valToPos(series.y[index], 'y'),
        ];
        const gap = Math.hypot(left - cursorLeft, top - cursorTop);
        if (!(gap < least)) continue;
        least = gap;
        nearest = {
          series,
          index,
          left: left + chart.over.offsetLeft,
          top: top + chart.over.offsetTop,
        };
      }
    }
    return nearest;
  }
}
