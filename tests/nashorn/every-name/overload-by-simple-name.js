var sb = new java.lang.StringBuilder();
sb['append(String)'](1); sb['append(Object)']('o'); sb['insert(int, boolean)'](0, 1); sb['append(java.lang.String)']('!');
print(sb, java.lang.Math['max(int,int)'](1.9, 0), java.lang.String['valueOf(double)'](2));
print(new java.awt['Point(int, int)'](1.5, '2'), new (Java.type('java.math.BigDecimal')['(String)'])(0.1));
