import type { FluidDescription } from '../../src-common/case/fluids/description';
import { FLUIDS } from '../../src-common/case/fluids/index';
import type { GeometryOf } from '../../src-common/case/geometries';
import type { FlowCase } from '../../src-common/case/schema';
import { boundsOf } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import type { Job } from '../../src-common/solution';
import { heightAt, type Polyline } from '../math/polyline';
import { meshBetween } from '../mesh/generate/passage';
import type { Domain } from '../problem/domain';
import { widened } from './common/placing';
import { rowCellsOf } from './common/cell-counts';
import { passageStations } from './common/stations';
import { handlesOf, lineOf, passageFacts, stepFor } from './common/walls';

/** The duct is drawn at most this tall for its length. */
const TALLEST = 0.8;

/** A straight throat narrows by this share of its area. */
const TAPER = 1e-5;

function mayChokeOnBoiling({ fluid, time }: FlowCase): boolean {
  const { mayFlash = false }: FluidDescription = FLUIDS[fluid.kind];
  return mayFlash && time.end === undefined;
}

/**
 * With no friction, all of a straight throat would lie on the corner where a liquid boils, and there
 * Newton's method fails. The least taper makes it choke at its end, as friction would.
 */
function withThroatTapered({ x, y }: Polyline): Polyline {
  const least = y.reduce((one, other) => Math.min(one, other));
  const [first, last] = [y.indexOf(least), y.lastIndexOf(least)];
  if (first === 0) return { x, y };
  const widening = (k: number) =>
    k >= first && k < last ? (TAPER * (x[last] - x[k])) / (x[last] - x[first]) : 0;
  return { x, y: y.map((area, k) => (area === least ? area * (1 + widening(k)) : area)) };
}

export function ductDomain({ points, file }: GeometryOf<'duct'>, job: Job): Domain {
  if (points !== undefined && file !== undefined) {
    throw new InputError('geometry takes points or file, not both.', 'geometry.file');
  }
  const warnings: string[] = [];
  const area = lineOf(points ?? file ?? [], 'geometry.file', 'area', job.files, warnings);
  const closed = area.y.findIndex((value) => value <= 0);
  if (closed >= 0) {
    const cause = `the area must be positive, but is ${area.y[closed]} at x = ${area.x[closed]}`;
    throw new InputError(`${file}: ${cause}.`, 'geometry.file');
  }

  const [from, to] = [area.x[0], area.x[area.x.length - 1]];
  const widest = area.y.reduce((most, value) => Math.max(most, value));
  // A power of ten, so that the drawing keeps its scale while a point is dragged.
  const areaPerHeight = 10 ** Math.ceil(Math.log10(widest / (TALLEST * (to - from))));
  const solved = mayChokeOnBoiling(job.case) ? withThroatTapered(area) : area;
  const halfHeightAt = (x: number) => heightAt(solved, x) / (2 * areaPerHeight);
  const stations = passageStations(
    job.case,
    [from, to],
    rowCellsOf(job.case.mesh),
    (x) => heightAt(area, x),
    [area],
  );
  const grid = meshBetween(stations, 1, (x) => [-halfHeightAt(x), halfHeightAt(x)], {
    left: 'inlet',
    right: 'outlet',
  });
  const step = stepFor(widest);
  const rangeAt = (): [number, number] => [step, 10 * widest];
  return {
    grid,
    weighting: { kind: 'row', areaPerHeight },
    usualKinds: [{ kind: 'inlet' }, { kind: 'outlet' }],
    passage: area,
    focus: widened(boundsOf(grid.points), 0.05),
    handles: points
      ? handlesOf(area, {
          key: 'points',
          label: 'Duct point',
          scale: 2 * areaPerHeight,
          step,
          rangeAt,
        })
      : [],
    facts: passageFacts(area),
    warnings,
  };
}
