declare module 'binding:encoding' {
  export type Decoder = { readonly brand: 'Decoder' };
  /** To UTF-8. */
  export function encode(text: string): Uint8Array<ArrayBuffer>;
  /** From UTF-8, keeping a byte order mark. */
  export function decode(bytes: ArrayBufferView): string;
  export function encodeInto(text: string, target: Uint8Array): [read: number, written: number];
  /** Undefined for a label of no encoding that can be decoded. */
  export function nameOf(label: string): string | undefined;

  export function createDecoder(encoding: string): Decoder;
  /** Undefined if `fatal` is set and the bytes are malformed. */
  export function decodeChunk(
    decoder: Decoder,
    bytes: ArrayBufferView,
    last: boolean,
    fatal: boolean,
  ): string | undefined;
}
