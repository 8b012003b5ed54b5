declare module 'binding:system' {
  import type { Handle } from 'binding:loop';
  /** Waits for standard input. Empty at its end, and undefined on a failure. */
  export function readInput(most: number): Uint8Array | undefined;
  export function readInputLater(most: number, callback: (bytes?: Uint8Array) => void): Handle;
  /** What a command prints, trimmed; undefined if it fails. */
  export function outputOf(command: string[]): string | undefined;
  export function account(): [name: string, home: string];
  export type Address = [
    name: string,
    index: number,
    bytes: Uint8Array,
    prefixLength: number,
    mac: string,
    internal: boolean,
    scoped: boolean,
  ];
  export function addresses(): Address[];
  export function processors(): number;
}
