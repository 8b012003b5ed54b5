print(java.util.stream.IntStream.range(0, 2000).parallel().filter(function (n) { return n % 2 == 0; }).count());
