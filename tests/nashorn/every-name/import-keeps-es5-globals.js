load('nashorn:mozilla_compat.js');
importPackage(java.util, java.lang);
print(new Date(0).getTime(), Math.max(1, 2), String(1), typeof Object.keys, Integer.parseInt('4'), new StringBuilder('a').reverse());
with (new JavaImporter(java.util, java.io.File)) { print(new Date(5).time, new File('x').name, new HashSet().size()); }
var imports = new JavaImporter(java.util);
print(new imports.Date(0).getClass().getName(), imports.Nothing);
