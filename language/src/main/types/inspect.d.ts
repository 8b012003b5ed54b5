declare module 'binding:inspect' {
  export function inspect(value: unknown, options?: object): string;
  export function format(...values: unknown[]): string;
  export function formatWithOptions(options: object, ...values: unknown[]): string;
  /** `inspect.defaultOptions`: what is set on it holds for every later inspection. */
  export function defaultOptions(): object;
  /** What follows `is` in the name of the test in `util.types` that it passes; else empty. */
  export function kindOf(value: unknown): string;
  /** How many columns of a terminal it takes. */
  export function widthOf(text: string): number;
  /** The enumerable own keys that are not indices. */
  export function namedKeys(value: object): (string | symbol)[];
}
