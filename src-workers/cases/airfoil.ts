import {
  CST_WEIGHTS,
  FLAP_RANGE,
  WEIGHT_RANGE,
} from '../../src-common/case/geometries/airfoil-ranges';
import type { CaseFiles } from '../../src-common/case/document';
import type { GeometryOf } from '../../src-common/case/geometries';
import { boundsOf, type Point } from '../../src-common/grid';
import { InputError } from '../../src-common/input-error';
import type { Handle, Job } from '../../src-common/solution';
import { readAirfoil } from '../formats/airfoil';
import { partSurfaces } from '../geometry/crossing';
import * as edits from '../geometry/edits';
import { nacaOutline } from '../geometry/naca';
import { between, measureSection, noseOf, tailOf, type Outline } from '../geometry/outline';
import { meshAirfoil } from '../mesh/airfoil';
import { cellCountsOf, readNamed, widened, type Domain } from './domain';

type Airfoil = GeometryOf<'airfoil'>;

interface Shape extends Pick<Domain, 'handles' | 'facts' | 'warnings'> {
  outline: Outline;
  quarterChord: Point;
}

/** In chords: an overlap no larger than this comes of resampling a cusp, and is parted. */
const OVERLAP_TOLERANCE = 1e-4;

function baseOf({ naca, file }: Airfoil, files: CaseFiles) {
  if (naca !== undefined && file !== undefined)
    throw new InputError('geometry takes naca or file, not both.', 'geometry.file');
  // A NACA section's chord line is its x axis, though camber moves its leftmost point off it.
  if (naca !== undefined) return { outline: nacaOutline(naca), nose: { x: 0, y: 0 }, warnings: [] };
  const { outline, warnings } = readNamed(files, file, 'geometry.file', readAirfoil);
  return { outline, nose: noseOf(outline), warnings };
}

function editedSection(
  base: edits.Section,
  { thickness, camber, trailingEdgeGap, reshapeUpper, reshapeLower }: Airfoil,
) {
  let section = base;
  if (thickness !== undefined) section = edits.withThickness(section, thickness);
  if (camber !== undefined) section = edits.withCamber(section, camber);
  if (trailingEdgeGap !== undefined) section = edits.withGap(section, trailingEdgeGap);
  if ([...reshapeUpper, ...reshapeLower].some(Boolean))
    section = edits.withCstChanges(section, reshapeUpper, reshapeLower);
  const crossing = section.half.findIndex((half) => half < -OVERLAP_TOLERANCE);
  if (crossing >= 0 && section !== base) {
    const place = `x/c = ${section.x[crossing].toFixed(2)}`;
    throw new InputError(
      `geometry is edited so far that its surfaces cross near ${place}.`,
      'geometry',
    );
  }
  return section;
}

function handlesOf(
  section: edits.Section,
  airfoil: Airfoil,
  turned: (point: Point) => Point,
): Handle[] {
  const onSurface = (side: 'Upper' | 'Lower') =>
    airfoil[`reshape${side}`].map((weight, k): Handle => {
      const x = edits.cstPeak(k, CST_WEIGHTS);
      const { mean, half } = edits.sectionAt(section, x);
      const point = turned({ x, y: side === 'Upper' ? mean + half : mean - half });
      const scale = 1 / edits.cstMode(k, CST_WEIGHTS, x);
      const alongY = {
        path: ['geometry', `reshape${side}`, String(k)],
        origin: point.y - weight / scale,
        scale,
        step: 0.002,
        range: WEIGHT_RANGE,
      };
      return { label: `${side} surface, handle ${k + 1}`, ...point, alongY };
    });
  const tail = turned({ x: 1, y: edits.sectionAt(section, 1).mean });
  const scale = -180 / Math.PI / (1 - airfoil.flapHinge);
  const alongY = {
    path: ['geometry', 'flapAngle'],
    origin: tail.y - airfoil.flapAngle / scale,
    scale,
    step: 0.25,
    range: FLAP_RANGE,
  };
  return [...onSurface('Upper'), ...onSurface('Lower'), { label: 'Flap', ...tail, alongY }];
}

export function shapeOf(airfoil: Airfoil, files: CaseFiles): Shape {
  const base = baseOf(airfoil, files);
  const baseSection = edits.sectionOf(base.outline);
  const section = editedSection(baseSection, airfoil);
  const turned = edits.flapTurn(section, airfoil.flapHinge, airfoil.flapAngle);
  // A section that is not edited is meshed from its own points.
  const isEdited = section !== baseSection || airfoil.flapAngle !== 0;
  const outline = isEdited ? partSurfaces(edits.outlineOf(section)) : base.outline;
  return {
    outline: outline.map(turned),
    quarterChord: between(base.nose, tailOf(base.outline), 0.25),
    handles: handlesOf(section, airfoil, turned),
    facts: { ...measureSection(outline, section === baseSection ? base.nose : undefined) },
    warnings: base.warnings,
  };
}

export function airfoilDomain(airfoil: Airfoil, job: Job): Domain {
  const { outline, quarterChord, ...described } = shapeOf(airfoil, job.files);
  const grid = meshAirfoil(outline, ...cellCountsOf(job.case.mesh, 16));
  return {
    grid,
    usualKinds: [{ kind: 'wall' }, { kind: 'farfield' }],
    body: { length: 1, centre: quarterChord },
    focus: widened(boundsOf(grid.points, grid.boundaries[0].edges), 0.35),
    ...described,
  };
}
