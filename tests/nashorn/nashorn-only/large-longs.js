var id = java.lang.Long.parseLong('9007199254740993');
print(id, id + 1, id % 2, id > 0, Math.abs(java.lang.Long.MIN_VALUE), 'id' + id, java.lang.Long.toHexString(id), id.compareTo(id));
var l = new java.util.ArrayList(); l.add(id); print(l, java.lang.Long.MAX_VALUE - 1 > 0, typeof java.math.BigInteger.TEN, java.math.BigInteger.TEN + 1);
