var p = new java.util.Properties(); p.setProperty('k', undefined); print(p);
print(new java.lang.StringBuilder().append(undefined));
