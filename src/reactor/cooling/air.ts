// Dry air as an ideal gas. Viscosity and pressure are those of the U.S. Standard Atmosphere, 1976.

export const ZERO_CELSIUS_K = 273.15;
export const GRAVITY = 9.81;
export const PRANDTL = 0.71;
/** In J/(kg·K). */
export const HEAT_CAPACITY = 1007;
export const GAS_CONSTANT = 287.1;

export function pressurePaAt(altitudeM: number): number {
  return 101_325 * (1 - 2.25577e-5 * altitudeM) ** 5.25588;
}

/** In Pa·s (Sutherland). */
export function viscosityAt(kelvin: number): number {
  return (1.458e-6 * kelvin * Math.sqrt(kelvin)) / (kelvin + 110.4);
}

/** In W/(m·K). */
export function conductivityOf(viscosity: number): number {
  return viscosity * (HEAT_CAPACITY / PRANDTL);
}

/** The Rayleigh number for 1 K and 1 m: g·β·Pr/ν². */
export function unitRayleigh(pressurePa: number, kelvin: number, viscosity: number): number {
  const perKinematic = pressurePa / (GAS_CONSTANT * kelvin * viscosity);
  return (GRAVITY * PRANDTL * perKinematic * perKinematic) / kelvin;
}
