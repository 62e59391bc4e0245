/** Where a function that rises from `low` to `high` passes zero, by bisection to the last digit. */
export function rootOfRising(value: (x: number) => number, low: number, high: number): number {
  for (;;) {
    const middle = (low + high) / 2;
    if (!(middle > low && middle < high)) return middle;
    if (value(middle) < 0) low = middle;
    else high = middle;
  }
}
