var s = new java.lang.String('abc'), i = new java.lang.Integer(5), b = new java.lang.Boolean(false);
print(typeof s, typeof i, typeof b, s === 'abc', i + 1, b ? 'true' : 'false', s.length, s.toUpperCase());
print('x' instanceof java.lang.String, 1 instanceof java.lang.Integer, 1.5 instanceof java.lang.Number);
