// Violations, warnings and methods, in words.
import { english, type Translate } from '../../i18n';
import type { CalculationSheet, Violation } from '../types';
import { served, wordsOf, type Finding, type Served } from './finding';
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
  violations: (Served<Violation> & { message: string })[];
  warnings: string[];
  codedWarnings: (Served<Finding> & { message: string })[];
  methods: (Served<Finding> & MethodWords<string>)[];
}

export function codedViolations({ violations }: CalculationSheet, t: Translate): WordedFindings['violations'] {
  return violations.map((violation) => ({ ...served(violation), message: wordViolation(violation, t) }));
}

export function codedWarnings({ warnings }: CalculationSheet, t: Translate): WordedFindings['codedWarnings'] {
  return warnings.map((warning) => {
    const { code, values, phases } = warning;
    return { ...served({ code, values: { ...values, ...(phases && { phases }) } }), message: wordWarning(warning, t) };
  });
}

export function codedMethods({ methods }: CalculationSheet, t: Translate): WordedFindings['methods'] {
  return methods.map((method) => ({ ...served(method), ...wordMethod(method, t) }));
}

/** As the API gives them. */
export function wordFindings(sheet: CalculationSheet, t: Translate = english): WordedFindings {
  const warnings = codedWarnings(sheet, t);
  return {
    violations: codedViolations(sheet, t),
    warnings: warnings.map(({ message }) => message),
    codedWarnings: warnings,
    methods: codedMethods(sheet, t),
  };
}
