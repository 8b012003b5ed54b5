/** A number is its bytes, the highest first. */
declare module 'binding:primes' {
  type Bytes = Uint8Array;
  export function isPrime(candidate: Bytes): boolean;
  export function generate(bits: number, safe: boolean, step?: Bytes, remainder?: Bytes): Bytes;
  /** Of a Diffie-Hellman group, such as `modp14`. */
  export function primeNamed(name: string): Bytes;
  export function primeFor(bits: number, generator: number): Bytes;
  /** As OpenSSL's flags. */
  export function faultsOf(prime: Bytes, generator: Bytes): number;
  export function newSecret(prime: Bytes, generator: Bytes): Bytes;
  export function publicOf(prime: Bytes, generator: Bytes, secret: Bytes): Bytes;
  export function agree(prime: Bytes, generator: Bytes, secret: Bytes, other: Bytes): Bytes;
}
