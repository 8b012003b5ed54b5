/** Streams are plain functions with open-ended subclasses, so their own members are untyped. */
interface NodeStream extends NodeEmitter {
  [member: string | symbol]: any;
}

interface StreamClass {
  new (options?: any): NodeStream;
  (options?: any): NodeStream;
  [member: string]: any;
}

type Done = (error?: any, value?: any) => void;
