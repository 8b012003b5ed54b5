declare module 'binding:syntax' {
  /** A top-level statement. */
  export interface Statement {
    kind: 'expression' | 'var' | 'lexical' | 'function' | 'class' | 'other';
    start: number;
    end: number;
    /** Where its first declarator starts, or else where it does. */
    from: number;
    /** What it declares. */
    names: string[];
  }
  /** Parses a script, or a module. Text that does not parse has no statements. */
  export function outline(
    text: string,
    asModule: boolean,
    name: string,
  ): { statements?: Statement[]; awaits?: boolean; incomplete?: boolean };
  /** What scripts have declared with `let`, `const` and `class`. */
  export function lexicalNames(): string[];
}
