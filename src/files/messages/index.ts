import { DOUBT_MESSAGES } from './doubts';
import { FILE_MESSAGES, LAYOUT_MESSAGES } from './layout';
import { REQUIREMENT_MESSAGES, VALUE_MESSAGES, WINDING_MESSAGES } from './values';

/** Each problem's English by its code. A few are parts that others take as values. */
export const MESSAGES = {
  ...FILE_MESSAGES,
  ...LAYOUT_MESSAGES,
  ...VALUE_MESSAGES,
  ...WINDING_MESSAGES,
  ...REQUIREMENT_MESSAGES,
  ...DOUBT_MESSAGES,
};

export type ProblemCode = keyof typeof MESSAGES;
