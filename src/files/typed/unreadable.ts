/** Each continues the sentence that the field's name begins. */
export const UNREADABLE_TEXTS = {
  NO_NUMBER: 'must be a number.',
  SEVERAL_NUMBERS: 'holds several numbers. Give one, without spaces.',
  OTHER_UNIT: 'cannot be given in “{{found}}”. Give it in {{unit}}.',
  NO_UNIT: 'takes no unit. Leave out “{{found}}”.',
  TOO_LARGE: 'is too large.',
  NOT_WHOLE: 'must be a whole number.',
  ONE_OR_TWO: 'has “{{found}}”, which may be one number or two. Use a point for decimals, and spaces between numbers.',
  NO_RANGE: 'must be one number, or a range such as 2-4.',
  NO_TOLERANCE: 'must be written as ±3, or as 0/+10.',
  NO_HARMONIC: 'cannot take “{{found}}”. Write an order or a frequency and its current, as 5: 30 or 250 Hz: 30.',
  NO_CHOICE: 'cannot be “{{found}}”. Give one of {{choices}}.',
};

/** A typed text that cannot be read. */
export class Unreadable extends Error {
  constructor(
    readonly code: keyof typeof UNREADABLE_TEXTS,
    readonly values: Record<string, string> = {},
  ) {
    super(UNREADABLE_TEXTS[code].replace(/{{(\w+)}}/g, (_, name: string) => values[name]));
  }
}
