declare module 'binding:crypto' {
  export type Digest = { readonly brand: 'Digest' };
  export function hashes(): string[];
  /** In bytes; undefined if there is no such hash. */
  export function hashSize(algorithm: string): number | undefined;
  export function hash(algorithm: string): Digest;
  export function hmac(algorithm: string, key: ArrayBufferView): Digest;
  /** The second step of HKDF, from an HMAC whose key is the result of the first. */
  export function expand(digest: Digest, info: ArrayBufferView, output: ArrayBufferView): void;
  export function scrypt(
    password: ArrayBufferView,
    salt: ArrayBufferView,
    cost: number,
    blockSize: number,
    lanes: number,
    output: ArrayBufferView,
  ): void;
  export function update(digest: Digest, bytes: ArrayBufferView): void;
  export function finish(digest: Digest): Uint8Array;
  /** Ends a SHAKE. */
  export function squeeze(digest: Digest, output: ArrayBufferView): void;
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
