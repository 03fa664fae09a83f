// The stock way to answer `/newton f:x^2-2 x0:1`: mathjs as it comes, and one default chart.
import { ChartJSNodeCanvas } from 'chartjs-node-canvas';
import { derivative, parse } from 'mathjs';

const renderer = new ChartJSNodeCanvas({ width: 1000, height: 620 });

export async function stockNewton(expression: string, x0: number): Promise<Buffer> {
  const f = parse(expression).compile();
  const slope = derivative(expression, 'x').compile();
  const iterates = [x0];
  for (let k = 0; k < 5; k++) {
    const x = iterates[k];
    iterates.push(x - f.evaluate({ x }) / slope.evaluate({ x }));
  }
  const point = (x: number) => ({ x, y: f.evaluate({ x }) });
  const curve = Array.from({ length: 200 }, (_, i) => point(0.5 + (1.5 * i) / 199));
  return renderer.renderToBuffer({
    type: 'scatter',
    data: {
      datasets: [
        { label: 'f(x)', data: curve, showLine: true, pointRadius: 0 },
        { label: 'iterates', data: iterates.map(point) },
      ],
    },
  });
}
