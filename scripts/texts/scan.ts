import { readFileSync } from 'node:fs';
import ts from 'typescript';

export interface Found {
  /** `template`: needs a translation. `built`: has values pasted in. `bare`: bypasses `t`. `early`: `t` on loading. */
  kind: 'template' | 'built' | 'bare' | 'early';
  text: string;
  file: string;
  line: number;
}

/** The functions that take a template, with its place among their arguments. */
const TAKERS = new Map(
  Object.entries({ t: 0, msg: 0, rich: 0, phrase: 0, badInput: 1, limitExceeded: 1, UserError: 1, InputError: 1 }),
);
/** Attributes and properties whose value people read, even if it is one word in lower case. */
const SHOWN = /^(label|aria-label|title|subtitle|placeholder|alt|hint|note|header|group|button|submit)$/;
const NEVER_SHOWN = /^(className|class|d|transform|viewBox|style|href|key|accept|rel|font\w*|autoComplete)$/;
/** Names and units, which are the same in every language. */
const UNIVERSAL =
  /\b(Aircore|Graphi?QL|XLSX|CSV|NSGA|II|Bearer|Arrow[A-Z]\w+|Enter|Escape|[kM]?(var|Hz|Pa|VA|Wh)|[kmµ][A-Z]|[mck]m|kg|ms|dB|px|rms|pu)\b/g;

function takerOf(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return undefined;
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
  return ts.isIdentifier(callee) && TAKERS.has(callee.text) ? callee.text : undefined;
}

/** The texts that an expression may give: none if it is only passed on, and null for one with values pasted in. */
function textsOf(node: ts.Expression): (string | null)[] {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node)) return [null];
  if (ts.isParenthesizedExpression(node)) return textsOf(node.expression);
  if (ts.isConditionalExpression(node)) return [...textsOf(node.whenTrue), ...textsOf(node.whenFalse)];
  if (!ts.isBinaryExpression(node)) return [];
  const [left, right] = [textsOf(node.left), textsOf(node.right)];
  if (node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return [...left, ...right];
  return [left.length === 1 && right.length === 1 && left[0] && right[0] ? left[0] + right[0] : null];
}

function literalOf(node: ts.Node): string | undefined {
  if (ts.isJsxText(node) || ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return undefined;
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('…');
}

/** The node that takes a literal's value, past the operators that only choose it. */
function holderOf({ parent }: ts.Node): ts.Node {
  const chooses = ts.isBinaryExpression(parent) && /^(&&|\|\||\?\?|\+)$/.test(parent.operatorToken.getText());
  const passes = chooses || ts.isConditionalExpression(parent) || ts.isParenthesizedExpression(parent);
  return passes || ts.isJsxExpression(parent) ? holderOf(parent) : parent;
}

function readsAsText(node: ts.Node, literal: string): boolean {
  const text = literal.replace(UNIVERSAL, '');
  const holder = holderOf(node);
  const name = ts.isJsxAttribute(holder) || ts.isPropertyAssignment(holder) ? holder.name.getText() : '';
  if (ts.isJsxElement(holder) || ts.isJsxFragment(holder) || SHOWN.test(name)) return /[a-z]{2}/.test(text);
  return /(^|\s)[A-Z][a-z]+\b|(^|\s)[a-z]{2,},? [a-z…]{1,}|… [a-z]{2}/.test(text);
}

function isExempt(node: ts.Node, source: ts.SourceFile): boolean {
  if (ts.isImportDeclaration(node) || ts.isTypeNode(node)) return true;
  if (ts.isJsxAttribute(node) || ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node)) {
    if (NEVER_SHOWN.test(node.name.getText())) return true;
  }
  if (ts.isJsxElement(node) && /^<code|translate="no"/.test(node.openingElement.getText())) return true;
  return node !== source && source.text.slice(node.pos, node.getStart()).includes('// Not translated');
}

/** The templates in a source file, and its texts that no catalog could translate. */
export function scan(file: string, code = readFileSync(file, 'utf8')): Found[] {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
  const found: Found[] = [];
  const add = (kind: Found['kind'], text: string, node: ts.Node): void => {
    found.push({ kind, text, file, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1 });
  };
  function visit(node: ts.Node, inPage: boolean): void {
    const taker = takerOf(node);
    const template = taker ? (node as ts.CallExpression).arguments?.[TAKERS.get(taker) ?? 0] : undefined;
    if (template && !isExempt(ts.findAncestor(node, ts.isStatement) ?? node, source)) {
      for (const text of textsOf(template)) add(text === null ? 'built' : 'template', text ?? template.getText(), node);
      if (taker === 't' && !ts.findAncestor(node, ts.isFunctionLike)) add('early', node.getText(), node);
    }
    const watched = inPage && !isExempt(node, source);
    const literal = watched ? literalOf(node) : undefined;
    if (literal && readsAsText(node, literal)) add('bare', literal.trim(), node);
    ts.forEachChild(node, (child) => visit(child, watched && child !== template));
  }
  visit(source, file.startsWith('src/web/'));
  return found;
}
