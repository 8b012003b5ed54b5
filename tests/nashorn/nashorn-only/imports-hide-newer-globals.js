print(typeof importPackage); load('nashorn:mozilla_compat.js');
with (new JavaImporter(java.util)) print(new HashSet() instanceof Set);
importPackage(java.util);
print(new HashMap() instanceof Map, Set.of(1), new ArrayList().iterator() instanceof Iterator);
