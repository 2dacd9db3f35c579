// Coupled coils by quadrature, filaments and plain elimination. They share no method with the product. SI units.
import { integrate, MU_0, sum } from './support';

export const ALUMINUM_OHM_M = 2.83e-8;
export const ALUMINUM_AT_75_OHM_M = (ALUMINUM_OHM_M * 300) / 245;

/** The layers of a coil's sheet, with its mid-plane at the height z. */
export const sheetsOf = (sheet, z = 0) =>
  sheet.encapsulations.flatMap(({ wireDiameterMm, strands, layers }, encapsulation) =>
    layers.map(({ turns, meanDiameterMm, heightMm }) => ({
      ...{ encapsulation, z, turns, strands, radius: meanDiameterMm / 2e3, height: heightMm / 1e3 },
      wire: wireDiameterMm / 1e3,
      area: (strands * Math.PI * wireDiameterMm ** 2) / 4e6,
    })),
  );

/** Neumann's formula, integrated over both heights by hand and over the angle by quadrature. */
export function coaxial(a, b) {
  const [z, far, near] = [a.z - b.z, (a.height + b.height) / 2, (a.height - b.height) / 2];
  const total = integrate((t) => {
    const across = (a.radius - b.radius) ** 2 + 4 * a.radius * b.radius * Math.sin(t / 2) ** 2;
    const root = (offset) => Math.sqrt(across + (z + offset) ** 2);
    return (Math.sin(t) ** 2 * (root(far) + root(-far) - root(near) - root(-near))) / across;
  });
  return (MU_0 * (a.radius * b.radius) ** 2 * a.turns * b.turns * total) / (a.height * b.height);
}

/** Neumann's formula over both angles, for axes `apart`. */
export function sideBySide(a, b, apart, points = 16) {
  const [far, near, step] = [(a.height + b.height) / 2, (a.height - b.height) / 2, (2 * Math.PI) / points];
  let total = 0;
  for (let p = step / 2; p < Math.PI; p += step) {
    for (let q = step / 2; q < 2 * Math.PI; q += step) {
      const s = Math.hypot(
        apart + b.radius * Math.cos(q) - a.radius * Math.cos(p),
        b.radius * Math.sin(q) - a.radius * Math.sin(p),
      );
      const heights = (z) => z * Math.asinh(z / s) - Math.hypot(s, z);
      total += 4 * Math.cos(p - q) * (heights(far) - heights(near));
    }
  }
  return (1e-7 * a.radius * b.radius * a.turns * b.turns * total * step ** 2) / (a.height * b.height);
}

function eliminate(rows) {
  rows.forEach((_, k) => {
    const best = rows.reduce((found, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[found][k]) ? i : found), k);
    [rows[k], rows[best]] = [rows[best], rows[k]];
    for (const row of rows.filter((other) => other !== rows[k])) {
      const factor = row[k] / rows[k][k];
      for (let j = k; j < row.length; j++) row[j] -= factor * rows[k][j];
    }
  });
  return rows.map((row, k) => row.at(-1) / row[k]);
}

const cold: (layer) => number = () => ALUMINUM_OHM_M;

/** Feeds each coil its whole current [re, im]. Gives all layers with their `coil` and `current`, and the coils' voltages. */
export function solveCoils(coils, totals, { hertz = 50, mutual = coaxial, resistivityOf = cold } = {}) {
  const layers = coils.flatMap((each, coil) => each.map((layer) => ({ ...layer, coil })));
  const size = layers.length + coils.length;
  const rows = Array.from({ length: 2 * size }, () => Array(2 * size + 1).fill(0));
  const put = (i, j, re, im) => {
    [rows[2 * i][2 * j], rows[2 * i][2 * j + 1], rows[2 * i + 1][2 * j], rows[2 * i + 1][2 * j + 1]] = [
      re,
      -im,
      im,
      re,
    ];
  };
  layers.forEach((a, i) => {
    a.resistance = (resistivityOf(a) * 2 * Math.PI * a.radius * a.turns) / a.area;
    layers.forEach((b, j) => put(i, j, i === j ? a.resistance : 0, 2 * Math.PI * hertz * mutual(a, b)));
    put(i, layers.length + a.coil, -1, 0);
    put(layers.length + a.coil, i, 1, 0);
  });
  totals.flat().forEach((part, index) => (rows[2 * layers.length + index][2 * size] = part));
  const x = eliminate(rows);
  return {
    layers: layers.map((layer, i) => ({
      ...layer,
      current: x.slice(2 * i, 2 * i + 2),
      amps: Math.hypot(x[2 * i], x[2 * i + 1]),
    })),
    voltages: coils.map((_, coil) => x.slice(2 * (layers.length + coil), 2 * (layers.length + coil + 1))),
  };
}

/** The radial and axial field of one ampere in a loop, with K and E by Gauss's mean (Smythe, Static and Dynamic Electricity, 7.10). */
function filamentField(a, r, z) {
  const [far, near] = [(a + r) ** 2 + z * z, (a - r) ** 2 + z * z];
  let [x, y, power, rest] = [1, Math.sqrt(near / far), 0.5, (2 * a * r) / far];
  while (x - y > 1e-9) {
    rest += (power *= 2) * ((x - y) / 2) ** 2;
    const mean = (x + y) / 2;
    y = Math.sqrt(x * y);
    x = mean;
  }
  const K = Math.PI / (2 * x);
  const [E, scale] = [K * (1 - rest), MU_0 / (2 * Math.PI * Math.sqrt(far))];
  return [
    ((scale * z) / r) * ((E * (a * a + r * r + z * z)) / near - K),
    scale * (K + (E * (a * a - r * r - z * z)) / near),
  ];
}

function levelsOf({ turns, height, z }) {
  const count = Math.round(turns);
  return Array.from({ length: count }, (_, turn) => z + height * ((turn + 0.5) / count - 0.5));
}

/** Of solved coaxial layers with their turns as filaments, as [radial re, radial im, axial re, axial im]. */
export function fieldAt(layers, r, z) {
  const field = [0, 0, 0, 0];
  for (const layer of layers) {
    const levels = (layer.levels ??= levelsOf(layer));
    let [radial, axial] = [0, 0];
    for (const level of levels) {
      if (level === z && layer.radius === r) continue;
      const own = filamentField(layer.radius, r, z - level);
      radial += own[0];
      axial += own[1];
    }
    const [re, im] = layer.current.map((part) => ((layer.sense ?? 1) * part * layer.turns) / levels.length);
    [radial * re, radial * im, axial * re, axial * im].forEach((part, index) => (field[index] += part));
  }
  return field;
}

/** Of the `own` layers in the field of all, sampled at every `stride`th turn. */
export function eddyLossW(own, all, hertz, stride = 1) {
  return sum(
    own.map((layer) => {
      const levels = levelsOf(layer).filter((_, turn) => turn % stride === stride >> 1);
      const squares = levels.map((z) => sum(fieldAt(all, layer.radius, z).map((part) => part ** 2)));
      const perMeter = (Math.PI * (2 * Math.PI * hertz) ** 2 * layer.wire ** 4) / (64 * ALUMINUM_AT_75_OHM_M);
      return (perMeter * 2 * Math.PI * layer.radius * layer.turns * layer.strands * sum(squares)) / levels.length;
    }),
  );
}

export const slope = (at, step = 1e-6) => (at(step) - at(-step)) / (2 * step);
