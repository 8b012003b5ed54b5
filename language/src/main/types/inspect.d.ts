declare module 'binding:inspect' {
  export function inspect(value: unknown, options?: object): string;
  export function format(...values: unknown[]): string;
}
