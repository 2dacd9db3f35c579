/** The round step, 1, 2 or 5 times a power of ten, that parts `span` into at most `parts`. */
export function roundStep(span: number, parts: number): number {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * ([1, 2, 5].find((factor) => span / (factor * power) <= parts) ?? 10);
}

/** 0, step, 2 × step and so on, up to `end`. */
export function ticksUpTo(end: number, step: number): number[] {
  return Array.from({ length: Math.floor(end / step + 1e-9) + 1 }, (_, index) => index * step);
}
