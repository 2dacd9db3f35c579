/** Full-width and other look-alike characters as plain ones. */
export function plainText(text: string): string {
  return (
    text
      // Left alone, 92½ would become 921⁄2 and 10³ would become 103.
      .replace(/[¼-¾⅐-⅞]/g, ' $&')
      .replace(/(?<=\d)[²³¹⁰-⁹①-⑳]/g, '^$&')
      .normalize('NFKC')
      .replace(/[\u200b-\u200f\ufeff]/g, '')
      .replace(/[−–]/g, '-')
      .replaceAll('’', "'")
      .trim()
  );
}

/** Text without case, spaces or punctuation, and with full-width and raised characters as plain ones. */
export function squeeze(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]/gu, '');
}
