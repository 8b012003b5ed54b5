print(javax.naming.Context.PROVIDER_URL, org.w3c.dom.Node.TEXT_NODE, Packages.java.lang.Byte.MAX_VALUE);
print(edu.some.where, javafx.scene, com.acme, java.util.ArrayList, java.util.Map.Entry);
print(Java.type('java.util.Map$Entry') === java.util.Map.Entry, Java.type('int[]').class.name, Java.type('int').class.name);
print(typeof java.util, typeof java.util.NoSuchClass, typeof java.util.ArrayList);
