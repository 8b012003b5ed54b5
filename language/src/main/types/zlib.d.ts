declare module 'binding:zlib' {
  export type Coder = { readonly brand: 'Coder' };
  export type Checksum = { readonly brand: 'Checksum' };
  export function deflater(raw: boolean, level: number, dictionary?: Uint8Array): Coder;
  export function inflater(raw: boolean): Coder;
  /** After `Z_FINISH` the coder cannot be used again. */
  export function deflate(coder: Coder, input: Uint8Array, flush: number): Uint8Array;
  /** Stops soon after `limit` bytes. `unused` is -1 until the data has ended; a string is an error. */
  export function inflate(
    coder: Coder,
    input: Uint8Array,
    dictionary: Uint8Array | undefined,
    limit: number,
    raw: boolean,
  ): [output: Uint8Array, unused: number] | string;
  export function checksum(): Checksum;
  /** Returns the CRC-32 so far. */
  export function addToChecksum(checksum: Checksum, bytes: Uint8Array): number;
}
