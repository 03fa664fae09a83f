// For each method, a problem at the documented limits.
const range = (count) => Array.from({ length: count }, (_, i) => i);
const sum = (count, term) => range(count).map(term).join('+');

const matrix = (entry) =>
  range(20)
    .map((i) =>
      range(20)
        .map((j) => entry(i, j))
        .join(' '),
    )
    .join('; ');
const system = `a:${matrix((i, j) => (i === j ? 90 + i : ((i * 7 + j * 3) % 9) - 4))} b:${range(20).join(' ')}`;
const ten = range(10).map((i) => `x${i + 1}`);
const valley = sum(9, (i) => `100(${ten[i + 1]}-${ten[i]}^2)^2+(1-${ten[i]})^2`);
const start = `x0:${ten.map((_, i) => (i % 2 ? 1 : -1.2)).join(' ')}`;
const long = `${sum(62, (i) => `sin(x/${i + 2})/${100 + i}`)}+x^3-2`;
const most = 'iterations:10000';

export const largestFile = {
  name: 'points.csv',
  data: range(10_000)
    .map((i) => `${i / 1000},${Math.sin(i / 700)}`)
    .join('\n'),
};

/** A `file` is `largestFile`. */
export const largest = {
  newton: `f:x^2+1 x0:0.7 ${most}`,
  secant: `f:${long} x0:1 x1:2`,
  bisection: `f:${long} a:-1e30 b:1e31 ${most}`,
  'false-position': `f:x^20-1 a:0 b:2 ${most}`,
  'fixed-point': `g:3.9x(1-x) x0:0.3 ${most}`,
  gauss: system,
  jacobi: `${system} ${most}`,
  'gauss-seidel': `${system} ${most}`,
  'newton-system': `f:${ten.map((x, i) => `${x}^2+${ten[(i + 1) % 10]}^2/9+1`).join('; ')} x0:${range(10)
    .map((i) => i + 0.5)
    .join(' ')} ${most}`,
  interpolate: `x:${range(30).join(' ')} f:sin(x/5) at:14.5`,
  spline: 'at:5 file',
  'fit-polynomial': 'degree:15 at:5 file',
  'fit-model': `basis:${range(15)
    .map((i) => `cos(${i}x/3)`)
    .join('; ')} at:5 file`,
  golden: `f:(x-1)^2 a:-1e9 b:1e9 ${most}`,
  dsc: `f:(x-1)^4 x0:3 delta:0.5 m:0.999 ${most}`,
  classify: `f:${valley} at:${ten.map(() => 1).join(' ')}`,
  'line-search': `f:${valley} ${start}`,
  gradient: `f:${valley} ${start} ${most}`,
  'safeguarded-newton': `f:${valley} ${start} ${most} eta-test:relative`,
  'quasi-newton': `f:${valley} ${start} ${most}`,
  'nelder-mead': `f:${valley} ${start} ${most}`,
};
