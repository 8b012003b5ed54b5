declare module 'binding:intl' {
  /** The extended grapheme clusters, in order. */
  export function graphemes(text: string): string[];
}
