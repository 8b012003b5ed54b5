interface ErrorConstructor {
  captureStackTrace(target: object, above?: unknown): void;
  stackTraceLimit: number;
}

/** A function whose parameters and result only its owner knows. */
type AnyFunction = (...args: any[]) => any;
