/** Zeroed memory, which is given back when the loop that JavaScript called returns. */
export declare function borrow(bytes: usize): usize;

/** The mesher's exact predicates, and the length that a triangle's sides should have at a place. */
export declare function orient2d(ax: f64, ay: f64, bx: f64, by: f64, cx: f64, cy: f64): f64;
export declare function incircle(
  ax: f64,
  ay: f64,
  bx: f64,
  by: f64,
  cx: f64,
  cy: f64,
  dx: f64,
  dy: f64,
): f64;
export declare function sizeAt(x: f64, y: f64): f64;
