import type { Label, Style } from '../descriptions.ts';

export function powerOfTen(exponent: number): Label {
  return `10^{${String(exponent).replace('-', '−')}}`;
}

/** The shortest text for a round number, such as a tick or a level. */
export function numberText(value: number, { decimalComma }: Style, asPower = needsPower(Math.abs(value))): string {
  const rounded = Number(value.toPrecision(15));
  const [mantissa, exponent] = rounded.toExponential().split('e');
  const factor = Math.abs(Number(mantissa)) === 1 ? mantissa.replace('1', '') : `${mantissa}×`;
  const text =
    asPower && rounded !== 0 && Number(exponent) !== 0 ? factor + powerOfTen(Number(exponent)) : String(rounded);
  return text.replace('-', '−').replace('.', decimalComma ? ',' : '.');
}

export function needsPower(magnitude: number): boolean {
  return magnitude >= 1e6 || magnitude < 1e-4;
}

/** The smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const exponent = Math.floor(Math.log10(least));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return steps.find((step) => step >= least * (1 - 1e-9)) ?? steps[3];
}
