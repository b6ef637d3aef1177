// What a link says about the equation.
import type { EquationFormat } from '../../engine/belyi';
import type { ParamReader } from '../../state/paramReader';

export interface EquationSettings {
  /** The exact form gives way to the numerical one until it is found. */
  form: 'exact' | 'numerical';
  /** The digits of the numerical form. */
  digits: number;
  /** The factor that stays lit, from 0. A link counts from 1. */
  factor: number | undefined;
  /** How the whole formula is written out. */
  format: EquationFormat;
}

/** So few keep a formula short enough to read. */
const USUAL_DIGITS = 6;
/** The core has its own limits, and names them. This one keeps a number within its integers. */
const LARGEST_NUMBER = 1_000_000_000;

export function readEquationSettings(reader: ParamReader): EquationSettings {
  const factor = reader.integer('factor', { min: 1, max: LARGEST_NUMBER });
  return {
    form: reader.choice('form', ['exact', 'numerical']),
    digits: reader.integer('digits', { min: 1, max: LARGEST_NUMBER }) ?? USUAL_DIGITS,
    factor: factor === undefined ? undefined : factor - 1,
    format: reader.choice('formula-format', ['text', 'latex', 'gp', 'sage', 'json']),
  };
}
