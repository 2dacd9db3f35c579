import type { Phrase } from '../../i18n/phrase';

/** A typed text that cannot be read. */
export class Unreadable extends Error {
  /** @param phrase Continues the sentence that the field's name begins. */
  constructor(readonly phrase: Phrase) {
    super(phrase.template);
  }
}
