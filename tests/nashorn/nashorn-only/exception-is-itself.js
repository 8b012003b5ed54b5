try { java.lang.Integer.parseInt('x'); } catch (e) { print(e); print(e.message, e instanceof Error, e.cause); }
try { try { new java.util.ArrayList().get(0); } catch (e) { throw new java.lang.RuntimeException('wrapped', e); } } catch (e) { print(e.message, e.cause.class.simpleName); }
