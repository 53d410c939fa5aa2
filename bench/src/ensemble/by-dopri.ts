import { integrateDopri, type RhsFn } from "dopri";
import { DAYS, PARAMETERS, RUN_SIZE, serve } from "./seiris.ts";

const TIMES = Array.from({ length: DAYS + 1 }, (_, day) => day);

function solve(row: Float64Array, tolerance: number, into: Float64Array): void {
  const [n, share, reduction, fC, bQ, bC, alpha, mu, latent, ...infectious] = row;
  const [nQ, nC, onset, fQ] = [share * n, n - share * n, 1 / latent, 1 / reduction];
  const [perNq, perNc] = [nQ && 1 / nQ, nC && 1 / nC];
  const [told, untold] = [alpha * onset, (1 - alpha) * onset];
  const [endRq, endNq, endRc, endNc] = infectious.map((days) => 1 / days);
  const rates: RhsFn = (_, y, dy) => {
    const pq = (y[2] + mu * y[3]) * perNq;
    const pc = (y[6] + mu * y[7]) * perNc;
    const force = bQ * pq + bC * pc;
    const xq = force * (1 - pq) * y[0] * fQ;
    const xc = force * (1 - pc) * y[4] * fC;
    dy[0] = -xq;
    dy[1] = xq - onset * y[1];
    dy[2] = told * y[1] - endRq * y[2];
    dy[3] = untold * y[1] - endNq * y[3];
    dy[4] = -xc;
    dy[5] = xc - onset * y[5];
    dy[6] = told * y[5] - endRc * y[6];
    dy[7] = untold * y[5] - endNc * y[7];
  };
  const start = [nQ - share, share, 0, 0, nC - (1 - share), 1 - share, 0, 0];
  const solution = integrateDopri(rates, start, 0, DAYS, { rtol: tolerance, atol: tolerance });
  solution(TIMES).forEach((y, day) => {
    into[day] = y[2] + y[3] + y[6] + y[7];
    into[DAYS + 1 + day] = y[2] + y[6];
  });
}

await serve((rows, tolerance, results) => {
  const width = PARAMETERS.length;
  for (let draw = 0; draw < rows.length / width; draw++) {
    const row = rows.subarray(draw * width, (draw + 1) * width);
    solve(row, tolerance, results.subarray(draw * RUN_SIZE));
  }
});
