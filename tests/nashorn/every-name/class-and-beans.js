var list = new java.util.ArrayList(), map = new java.util.HashMap(), file = new java.io.File('/');
print(list.getClass().getName(), list.class.simpleName, map.class.name, map.getClass().simpleName, file.class === java.io.File.class);
print(list.empty, file.directory, file.absolute, java.lang.Thread.currentThread().alive, new java.util.HashSet().empty);
print(new (list.getClass().static)().size(), java.lang.String.class.isInstance('x'), java.util.Locale.US.language);
