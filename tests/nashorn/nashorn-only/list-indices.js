for (var i in java.util.Arrays.asList('a', 'b')) print(i + 1);
