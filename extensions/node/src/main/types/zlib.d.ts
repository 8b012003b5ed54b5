declare module 'binding:zlib' {
  export type Coder = { readonly brand: 'Coder' };
  export type Format = 'ZLIB' | 'RAW' | 'GZIP' | 'EITHER';
  export function compressor(
    format: Format,
    dictionary: Uint8Array | undefined,
    level: number,
  ): Coder;
  export function decompressor(format: Format, dictionary: Uint8Array | undefined): Coder;
  /** More may follow only if the output has `most` bytes. A string is an error. */
  export function process(
    coder: Coder,
    input: Uint8Array,
    flush: number,
    most: number,
  ): [output: Uint8Array, used: number] | string;
}
