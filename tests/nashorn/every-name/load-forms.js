var file = java.io.File.createTempFile('lib', '.js'); file.deleteOnExit();
var w = new java.io.FileWriter(file); w.write('var loaded = (typeof loaded == "number" ? loaded : 0) + 1; loaded'); w.close();
print(load(file), load(file.path), load(file.toURI().toURL()), load(String(file.toURI())), loaded);
print(load({ name: 'inline.js', script: '__FILE__ + ":" + __LINE__' }));
try { load('/no/such/file.js'); } catch (e) { print(e.name); }
try { load('classpath:no/such/file.js'); } catch (e) { print(e.name); }
