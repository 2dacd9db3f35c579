// The air in one duct, from the laminar boundary-layer equations, with no correlation. The cells are stream tubes
// (von Mises's coordinates): each carries a fixed share of the flow, and is as wide as its speed makes it.
import { conductivityOf, GAS_CONSTANT, GRAVITY, HEAT_CAPACITY, viscosityAt } from '../../src/reactor/cooling/air';
import { Tridiagonal } from '../../src/reactor/cooling/tridiagonal';

const TUBES = 32;
/** The tubes are narrow at the walls. */
const SHARES = Array.from({ length: TUBES }, (_, j) => {
  const edge = (s: number): number => s - Math.sin(2 * Math.PI * s) / (2 * Math.PI);
  return edge((j + 1) / TUBES) - edge(j / TUBES);
});
/** A tube cannot flow backward. Air that would, beside a cold wall, keeps this share of the inlet's speed. */
const LEAST_SPEED = 1e-5;

const chain = new Tridiagonal();
const [speeds, kelvins, lifted, pushed, links] = Array.from({ length: 5 }, () => new Float64Array(TUBES + 1));

export class FineDuct {
  /** In W/m², from each wall into the air, by level. */
  readonly fluxes: Float64Array[];
  /** In kg/s for a meter of girth. */
  private flow: number;
  /** Of the tubes, by level. Each sweep improves them. */
  private readonly widthsM: Float64Array[];

  constructor(
    readonly widthM: number,
    private readonly stepsM: readonly number[],
    private readonly ambientK: number,
    private readonly pressurePa: number,
  ) {
    this.fluxes = [0, 1].map(() => new Float64Array(stepsM.length));
    this.flow = 0.25 * widthM;
    const total = SHARES.reduce((sum, share) => sum + Math.sqrt(share), 0);
    this.widthsM = stepsM.map(() => Float64Array.from(SHARES, (share) => (widthM * Math.sqrt(share)) / total));
  }

  private densityAt(kelvin: number): number {
    return this.pressurePa / (GAS_CONSTANT * kelvin);
  }

  /** Factors one implicit step of a quantity that the flow carries, and that diffuses by `scale` times the viscosity. */
  private diffuse(level: number, scale: number): void {
    for (let j = 0; j < TUBES; j++) {
      chain.own[j] = (this.flow * SHARES[j]) / this.stepsM[level] + scale * (links[j] + links[j + 1]);
      chain.inward[j] = scale * links[j];
      chain.outward[j] = scale * links[j + 1];
    }
    chain.factor(TUBES);
  }

  /** Marches up between walls of given rises, and moves the flow toward the one that uses up the draft. */
  sweep(innerK: Float64Array, outerK: Float64Array): void {
    const { flow, widthM, stepsM, ambientK } = this;
    const outside = this.densityAt(ambientK);
    const inlet = flow / (outside * widthM);
    const perPrandtl = conductivityOf(1) / HEAT_CAPACITY;
    let [draftPa, leftPa] = [0, (-outside * inlet * inlet) / 2];
    speeds.fill(inlet);
    kelvins.fill(ambientK);
    this.widthsM.forEach((widths, level) => {
      const [first, last, perStep] = [ambientK + innerK[level], ambientK + outerK[level], flow / stepsM[level]];
      for (let j = 0; j <= TUBES; j++) {
        const kelvin = j === 0 ? first : j === TUBES ? last : (kelvins[j - 1] + kelvins[j]) / 2;
        links[j] = (2 * viscosityAt(kelvin)) / ((j > 0 ? widths[j - 1] : 0) + (j < TUBES ? widths[j] : 0));
      }
      for (let j = 0; j < TUBES; j++) kelvins[j] *= perStep * SHARES[j];
      kelvins[0] += perPrandtl * links[0] * first;
      kelvins[TUBES - 1] += perPrandtl * links[TUBES] * last;
      this.diffuse(level, perPrandtl);
      chain.solve(kelvins, kelvins);
      this.fluxes[0][level] = conductivityOf(links[0]) * (first - kelvins[0]);
      this.fluxes[1][level] = conductivityOf(links[TUBES]) * (last - kelvins[TUBES - 1]);

      // The speeds are linear in the pressure's gradient, which must carry the whole flow.
      for (let j = 0; j < TUBES; j++) {
        const lift = GRAVITY * (outside - this.densityAt(kelvins[j])) * widths[j];
        lifted[j] = perStep * SHARES[j] * speeds[j] + lift;
        draftPa += (lift * stepsM[level]) / widthM;
      }
      this.diffuse(level, 1);
      chain.solve(lifted, lifted);
      chain.solve(widths, pushed);
      let [missing, perPush, filledM] = [flow, 0, 0];
      for (let j = 0; j < TUBES; j++) {
        missing -= this.densityAt(kelvins[j]) * widths[j] * lifted[j];
        perPush += this.densityAt(kelvins[j]) * widths[j] * pushed[j];
      }
      leftPa -= (missing / perPush) * stepsM[level];
      for (let j = 0; j < TUBES; j++) {
        speeds[j] = Math.max(lifted[j] + (missing / perPush) * pushed[j], LEAST_SPEED * inlet);
        const wantedM = (flow * SHARES[j]) / (this.densityAt(kelvins[j]) * speeds[j]);
        filledM += widths[j] *= Math.sqrt(Math.sqrt(Math.min(wantedM / widths[j], 4)));
      }
      for (let j = 0; j < TUBES; j++) widths[j] *= widthM / filledM;
    });
    this.flow *= 1 + 0.3 * Math.tanh(leftPa / draftPa);
  }
}
