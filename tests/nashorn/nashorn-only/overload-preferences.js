print(new java.lang.StringBuilder().append(0.5).append(16777217), java.lang.Math.ulp(0.5), java.lang.Math.nextUp(1.5));
print(java.nio.ByteBuffer.allocate(4).put(0, 200).get(0), new java.io.StringWriter().append('ab').append(65));
