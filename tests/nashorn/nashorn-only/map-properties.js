var m = new java.util.HashMap();
print(m.absent, m.empty); m.a = 1; print(m.a, m.empty, m.size());
