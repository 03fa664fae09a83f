/** A coefficient or exponent kept as it would be written, so that 1/3 stays 1/3 and 0.1 stays 0.1. `bottom` is positive. */
export interface Ratio {
  top: number;
  bottom: number;
}

export const whole = (top: number): Ratio => ({ top, bottom: 1 });

const exactDigits = 15;

function digitsOf(value: number): { significant: number; decimals: number } {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const significant = mantissa.replace('.', '').length;
  return { significant, decimals: Math.max(0, significant - 1 - Number(exponent)) };
}

/** 3 × 0.1 is 0.3: where the decimal result fits in a double, it is the one returned. */
function decimalProduct(a: number, b: number): number {
  if (Number.isInteger(a) && Number.isInteger(b)) return a * b;
  const fits = digitsOf(a).significant + digitsOf(b).significant <= exactDigits;
  return fits ? Number((a * b).toPrecision(exactDigits)) : a * b;
}

function decimalSum(a: number, b: number): number {
  if (Number.isInteger(a) && Number.isInteger(b)) return a + b;
  const decimals = Math.max(digitsOf(a).decimals, digitsOf(b).decimals);
  const fits = decimals <= 100 && Math.max(Math.abs(a), Math.abs(b)) < 10 ** (exactDigits - decimals);
  return fits ? Number((a + b).toFixed(decimals)) : a + b;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

function reduced(top: number, bottom: number): Ratio {
  if (bottom === 1) return { top, bottom };
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) {
    const divisor = gcd(Math.abs(top), bottom);
    return { top: top / divisor, bottom: bottom / divisor };
  }
  const short = Number((top / bottom).toPrecision(6));
  return decimalProduct(short, bottom) === top ? whole(short) : { top, bottom };
}

export const ratioProduct = (a: Ratio, b: Ratio): Ratio =>
  reduced(decimalProduct(a.top, b.top), decimalProduct(a.bottom, b.bottom));

export const ratioSum = (a: Ratio, b: Ratio): Ratio =>
  reduced(
    decimalSum(decimalProduct(a.top, b.bottom), decimalProduct(b.top, a.bottom)),
    decimalProduct(a.bottom, b.bottom),
  );

export const opposite = ({ top, bottom }: Ratio): Ratio => ({ top: -top, bottom });
export const reciprocal = ({ top, bottom }: Ratio): Ratio => ({ top: Math.sign(top) * bottom, bottom: Math.abs(top) });
