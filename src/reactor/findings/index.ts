// Violations, warnings and methods, in words.
import { english, type Translate } from '../../i18n';
import type { CalculationSheet, Violation } from '../types';
import { wordsOf, type Finding } from './finding';
import { METHODS, type Method, type MethodWords } from './method-words';
import { violationPhrase } from './violation-words';
import { WARNINGS, type Warning } from './warning-words';

export * from './finding';
export { violationPhrase, type Method, type Warning };

export function wordViolation(violation: Violation, t: Translate = english): string {
  return t(violationPhrase(violation));
}

export function wordWarning(warning: Warning, t: Translate = english): string {
  const [text, phases] = [wordsOf(WARNINGS, warning), warning.phases];
  if (!phases) return t(text);
  return t('Phase {{phases}}: {{text}}|Phases {{phases}}: {{text}}', { count: phases.length, phases, text });
}

export function wordMethod(method: Method, t: Translate = english): MethodWords<string> {
  const words = wordsOf(METHODS, method);
  return { subject: t(words.subject), method: t(words.method), checkedAgainst: t(words.checkedAgainst) };
}

export interface WordedFindings {
  violations: (Violation & { message: string })[];
  warnings: string[];
  codedWarnings: (Finding & { message: string })[];
  methods: (Finding & MethodWords<string>)[];
}

/** As the API and the command's JSON give them. */
export function wordFindings(sheet: CalculationSheet, t: Translate = english): WordedFindings {
  const codedWarnings = sheet.warnings.map((warning) => ({ ...warning, message: wordWarning(warning, t) }));
  return {
    violations: sheet.violations.map((violation) => ({ ...violation, message: wordViolation(violation, t) })),
    warnings: codedWarnings.map(({ message }) => message),
    codedWarnings,
    methods: sheet.methods.map((method) => ({ ...method, ...wordMethod(method, t) })),
  };
}
