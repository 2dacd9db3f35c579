// The losses of a winding by methods that the product does not use: inductances by quadrature, a real system of twice
// the size for the currents, and the field of every turn as a loop of its own.
import { inductanceByQuadrature, MU_0, sum, turnPositions } from './support';

/** Gauss-Jordan with partial pivoting, on rows that end with their right-hand side. */
function solve(rows) {
  rows.forEach((_, at) => {
    rows.splice(at, rows.length, ...rows.slice(at).sort((a, b) => Math.abs(b[at]) - Math.abs(a[at])));
    const pivot = rows[at].map((value) => value / rows[at][at]);
    rows.forEach((row, index) => (rows[index] = index === at ? pivot : row.map((v, k) => v - row[at] * pivot[k])));
  });
  return rows.map((row) => row.at(-1));
}

/** As `loopField`, by the elliptic integrals, quick enough for a million pairs. */
function quickLoopField(a, r, z) {
  const [far, near] = [(a + r) ** 2 + z * z, (a - r) ** 2 + z * z];
  let [mean, root, gaps] = [1, Math.sqrt(near / far), (1 - near / far) / 2];
  for (let weight = 1; mean - root > 1e-9; weight *= 2) {
    gaps += (weight * (mean - root) ** 2) / 4;
    const next = Math.sqrt(mean * root);
    mean = (mean + root) / 2;
    root = next;
  }
  const scale = MU_0 / (4 * mean * Math.sqrt(far));
  const second = (1 - gaps) / near;
  return [(scale * z * ((a * a + r * r + z * z) * second - 1)) / r, scale * (1 + (a * a - r * r - z * z) * second)];
}

/** For each turn of the upper half, the field there of one ampere in each layer. */
function fieldsAtTurns(layers) {
  const loops = layers.map((layer) => turnPositions({ ...layer, turns: Math.round(layer.turns) }));
  return layers.map((target, at) =>
    loops[at]
      .filter((z) => z >= 0)
      .map((z) =>
        layers.map((source, from) => {
          const total = [0, 0];
          for (const sourceZ of loops[from]) {
            if (from === at && sourceZ === z) continue;
            const field = quickLoopField(source.radiusM, target.radiusM, z - sourceZ);
            total[0] += field[0];
            total[1] += field[1];
          }
          return total.map((part) => (part * source.turns) / loops[from].length);
        }),
      ),
  );
}

/** `layers` have radiusM, heightM, turns and wireDiameterM, and one strand. `lines` have frequencyHz and currentA. */
export function filamentModel(layers, resistivityOhmM, lines) {
  const lengthsM = layers.map(({ radiusM, turns }) => 2 * Math.PI * radiusM * turns);
  const ohms = layers.map(({ wireDiameterM: d }, at) => (4 * resistivityOhmM * lengthsM[at]) / (Math.PI * d * d));
  const henries = layers.map((first) => layers.map((second) => inductanceByQuadrature(first, second)));
  const fields = fieldsAtTurns(layers);

  const spectrum = lines.map(({ frequencyHz, currentA }) => {
    const omega = 2 * Math.PI * frequencyHz;
    const diagonal = (at) => ohms.map((ohm, column) => (column === at ? ohm : 0));
    const perVolt = solve([
      ...henries.map((row, at) => [...diagonal(at), ...row.map((henry) => -omega * henry), 1]),
      ...henries.map((row, at) => [...row.map((henry) => omega * henry), ...diagonal(at), 0]),
    ]);
    const halves = [perVolt.slice(0, layers.length), perVolt.slice(layers.length)];
    const [conductance, susceptance] = halves.map(sum);
    const admittance = Math.hypot(conductance, susceptance);
    const parts = halves.map((half) => half.map((value) => (value * currentA) / admittance));
    const squaredField = (turn) =>
      sum([0, 1].flatMap((axis) => parts.map((part) => sum(turn.map((field, from) => field[axis] * part[from])) ** 2)));
    const eddyW = layers.map(({ wireDiameterM }, at) => {
      const meanSquare = sum(fields[at].map(squaredField)) / fields[at].length;
      return (lengthsM[at] * Math.PI * omega ** 2 * meanSquare * wireDiameterM ** 4) / (64 * resistivityOhmM);
    });
    return {
      inductanceMh: (-1e3 * susceptance) / (omega * admittance ** 2),
      resistiveLossW: sum(ohms.map((ohm, at) => ohm * (parts[0][at] ** 2 + parts[1][at] ** 2))),
      eddyLossW: sum(eddyW),
    };
  });
  return { dcResistanceOhm: 1 / sum(ohms.map((ohm) => 1 / ohm)), spectrum };
}
