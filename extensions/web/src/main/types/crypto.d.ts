declare module 'binding:crypto' {
  export type Digest = { readonly brand: 'Digest' };
  /** Algorithms have Java's names. */
  export function hash(algorithm: string): Digest;
  export function hmac(algorithm: string, blockSize: number, key: ArrayBufferView): Digest;
  export function update(digest: Digest, bytes: ArrayBufferView): void;
  export function finish(digest: Digest): Uint8Array;
  export function copy(digest: Digest): Digest;
  /** PBKDF2, from an HMAC whose key is the password. */
  export function derive(
    digest: Digest,
    salt: ArrayBufferView,
    iterations: number,
    output: ArrayBufferView,
  ): void;
  /** Takes the same time wherever they differ. */
  export function equal(a: ArrayBufferView, b: ArrayBufferView): boolean;
  export function fillRandom(view: ArrayBufferView): void;
}
