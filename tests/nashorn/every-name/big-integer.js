var BigInteger = java.math.BigInteger;
var a = new BigInteger('123456789012345678901234567890');
print(a.add(BigInteger.ONE), a.multiply(a).mod(BigInteger.valueOf(97)), a.bitLength(), a.compareTo(BigInteger.TEN), a.toString(36));
print(BigInteger.TWO.pow(70).shiftRight(68).intValue(), a.negate().signum(), BigInteger.TEN.equals(new BigInteger('10')));
print(new java.math.BigDecimal(a).scale(), new java.math.BigDecimal('2.50').unscaledValue().longValue());
