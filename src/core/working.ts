import type { Unit } from "./fields";

/** Collects the steps of a calculation for EXPLAIN. Calculations take it as an optional last argument and call `working?.note(…)`. */
export interface Working {
  /** `value` is in N, mm, MPa and days; `unit` is the unit to show it in. */
  note(symbol: string, value: number | string, unit: Unit, clause: string): void;
  /** Labels a result whose symbol and unit its arguments choose. */
  nameResult?(symbol: string, shownUnit: string): void;
}
