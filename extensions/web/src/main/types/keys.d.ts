declare module 'binding:keys' {
  export type Handle = { readonly brand: 'Key' };
  export type Key = {
    handle: Handle;
    type: 'public' | 'private';
    /** Such as `rsa`, `ec` or `ed25519`. */
    kind: string;
    /** The curve's name in Node, and in a JSON Web Key. */
    curve: string;
    webName: string;
    /** Of an RSA modulus. */
    bits: number;
  };
  /** A name is `rsa`, `dsa` or that of a curve. The detail is an exponent, or the bits of a divisor. */
  export function generate(name: string, bits?: number, detail?: number): Key;
  export function generateDh(prime: Uint8Array, generator: Uint8Array): Key;
  /** An RSA key as one of the type `rsa-pss`, with all its rules or none. */
  export function forPss(key: Handle, hash?: string, maskHash?: string, salt?: number): Key;
  /** The same key, to be written with its curve's parameters in place of the name. */
  export function spelledOut(key: Handle): Key;
  export function curves(): string[];
  export function detailsOf(key: Handle): Record<string, any>;
  export function fromPem(
    text: Uint8Array,
    passphrase: Uint8Array | undefined,
    needsPrivate: boolean,
  ): Key;
  export function fromDer(bytes: Uint8Array, passphrase: Uint8Array | undefined, type: string): Key;
  /** From the members of a JSON Web Key. */
  export function fromParts(name: string, members: string[], ...values: Uint8Array[]): Key;
  export function onCurve(name: string, point?: Uint8Array, secret?: Uint8Array): Key;
  export function publicPart(key: Handle): Key;
  export function partsOf(key: Handle): Record<string, Uint8Array>;
  export function pointOf(key: Handle): Uint8Array;
  /** A string as PEM, and bytes as DER. */
  export function write(
    key: Handle,
    type: string,
    asPem: boolean,
    cipher?: string,
    passphrase?: Uint8Array,
  ): any;
  export function agree(own: Handle, other: Handle): Uint8Array;
  /** The input is a hash, or for an Edwards key the message. A salt length asks for PSS. */
  export function sign(
    key: Handle,
    hash: string,
    saltLength: number | undefined,
    isRaw: boolean,
    input: Uint8Array,
  ): Uint8Array;
  export function verify(
    key: Handle,
    hash: string,
    saltLength: number | undefined,
    isRaw: boolean,
    input: Uint8Array,
    signature: Uint8Array,
  ): boolean;
  /** RSA. The padding has Java's name. */
  export function crypt(
    key: Handle,
    encrypts: boolean,
    padding: string,
    input: Uint8Array,
    hash: string,
    label: Uint8Array,
  ): Uint8Array;
}
