type BufferEncoding = 'utf8' | 'utf16le' | 'latin1' | 'ascii' | 'hex' | 'base64' | 'base64url';

declare module 'binding:bytes' {
  export function encode(text: string, encoding: BufferEncoding): Uint8Array;
  export function decode(
    view: ArrayBufferView,
    start: number,
    end: number,
    encoding: BufferEncoding,
  ): string;
  /** Writes whole characters only, and returns the number of bytes. */
  export function write(
    view: ArrayBufferView,
    start: number,
    end: number,
    encoding: BufferEncoding,
    text: string,
  ): number;
  /** Tries the multiples of `step`, which is negative for a backward search. */
  export function search(
    view: ArrayBufferView,
    wanted: ArrayBufferView,
    start: number,
    step: number,
  ): number;
  export function compare(a: ArrayBufferView, b: ArrayBufferView): -1 | 0 | 1;
  export function isUtf8(view: ArrayBufferView): boolean;
}

/** The part of a Buffer that the library itself uses. */
interface NodeBuffer extends Uint8Array {
  toString(encoding?: string, start?: number, end?: number): string;
  subarray(start?: number, end?: number): NodeBuffer;
  equals(other: Uint8Array): boolean;
  copy(target: Uint8Array, targetStart?: number, start?: number, end?: number): number;
  write(text: string, offset?: number, length?: number, encoding?: string): number;
  indexOf(value: string | number | Uint8Array, start?: number): number;
  readUIntBE(offset: number, size: number): number;
}

interface BufferClass {
  new (size: number): NodeBuffer;
  prototype: NodeBuffer;
  from(value: unknown, encodingOrOffset?: string | number | null, length?: number): NodeBuffer;
  alloc(size: number, fill?: unknown, encoding?: string): NodeBuffer;
  allocUnsafe(size: number): NodeBuffer;
  concat(list: readonly Uint8Array[], length?: number): NodeBuffer;
  byteLength(value: unknown, encoding?: string): number;
  compare(a: Uint8Array, b: Uint8Array): number;
  isBuffer(value: unknown): value is NodeBuffer;
  isEncoding(name: unknown): boolean;
}
