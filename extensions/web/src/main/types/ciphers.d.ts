declare module 'binding:ciphers' {
  export type Cipher = { readonly brand: 'Cipher' };
  export function names(): string[];
  export type Facts = [
    name: string,
    mode: string,
    key: number,
    iv: number,
    block: number,
    nid: number,
  ];
  export function describe(name: string): Facts | undefined;
  export function numbered(nid: number): Facts | undefined;
  export function takesIv(name: string, length: number): boolean;
  export function start(
    name: string,
    encrypts: boolean,
    key: Uint8Array,
    iv: Uint8Array,
    tagLength?: number,
  ): Cipher;
  export function update(cipher: Cipher, input: Uint8Array): Uint8Array;
  export function finish(cipher: Cipher): Uint8Array;
  export function setPadding(cipher: Cipher, pads: boolean): void;
  /** False once the text has begun. This and the next two take only a cipher with a tag. */
  export function authenticate(cipher: Cipher, data: Uint8Array): boolean;
  export function tagOf(cipher: Cipher): Uint8Array;
  export function setTag(cipher: Cipher, tag: Uint8Array): void;
  /** AES-CTR that counts in the last bits of the block. */
  export function count(
    key: Uint8Array,
    counter: Uint8Array,
    bits: number,
    input: Uint8Array,
  ): Uint8Array;
}
