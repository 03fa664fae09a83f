import fc from 'fast-check';

export const seeded = { seed: 1, numRuns: 40 };

export const matrix = (typed) => typed.split(';').map((row) => row.trim().split(' ').map(Number));

export const squareSizes = fc.integer({ min: 2, max: 6 });
export const vector = (length) => fc.array(fc.integer({ min: -9, max: 9 }), { minLength: length, maxLength: length });

/** Strictly diagonally dominant systems of whole numbers, each with its solution. */
export const dominantSystems = squareSizes
  .chain((n) => fc.tuple(fc.array(vector(n), { minLength: n, maxLength: n }), vector(n)))
  .map(([rows, x]) => {
    const a = rows.map((row, i) =>
      row.with(
        i,
        row.reduce((total, entry) => total + Math.abs(entry), 2),
      ),
    );
    return { a, x, b: a.map((row) => row.reduce((total, entry, j) => total + entry * x[j], 0)) };
  });
