/** Past a double's last digit, so that a point close to one end is found sharply too. */
const HALVINGS = 60;

/** Closes in on the point between `low` and `high` where `isBelow` stops being true, and returns a bound on each side of it. */
export function bisect(low: number, high: number, isBelow: (x: number) => boolean): [low: number, high: number] {
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return [low, high];
}
