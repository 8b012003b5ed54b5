var half = 2.5, n = 7, yes = true;
print(half.intValue(), half.longValue(), n.doubleValue(), n.compareTo(9), n.equals(7), half.isNaN(), yes.booleanValue(), yes.equals(true));
print(n.getClass().getName(), half.getClass().getName(), java.lang.System.currentTimeMillis().longValue() > 0);
print(java.lang.Long.valueOf(2).compareTo(10), half.compareTo(2));
