declare module 'binding:zlib' {
  export type Coder = { readonly brand: 'Coder' };
  export type Format = 'ZLIB' | 'RAW' | 'GZIP' | 'EITHER' | 'BROTLI';
  export function compressor(
    format: Format,
    dictionary: Uint8Array | undefined,
    level: number,
    windowBits: number,
  ): Coder;
  export function brotliCompressor(quality: number, windowBits: number): Coder;
  /** The strategy is one of the first three. */
  export function tune(compressor: Coder, level: number, strategy: number): void;
  export function crc32(bytes: Uint8Array, start: number): number;
  export function decompressor(format: Format, dictionary: Uint8Array | undefined): Coder;
  /** More may follow only if the output has `most` bytes. A string is an error. */
  export function process(
    coder: Coder,
    input: Uint8Array,
    flush: number,
    most: number,
  ): [output: Uint8Array, used: number] | string;
}
