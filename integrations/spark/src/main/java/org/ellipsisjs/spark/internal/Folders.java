package org.ellipsisjs.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/** Reads the modules of a folder, on a file system or in the class path, into a bundle. */
public final class Folders {
  private static final int MOST_MEGABYTES = 128;
  private static final Pattern MODULE = Pattern.compile("(?<!\\.d)\\.([cm]?[jt]s|[jt]sx|json)$");

  private final String entry;
  private final Map<String, String> files = new HashMap<>();
  private int room = MOST_MEGABYTES << 20;

  private Folders(String entry) {
    Bundle.checkPath(entry);
    this.entry = entry;
  }

  public static Bundle ofFile(Path file) {
    Folders reader = new Folders(String.valueOf(file.getFileName()));
    try {
      reader.add(reader.entry, Files.newInputStream(file));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file + ": " + e, e);
    }
    return reader.bundle();
  }

  public static Bundle ofFolder(Path folder, String entry) {
    Folders reader = new Folders(entry);
    try {
      if (!Files.isRegularFile(folder.resolve(entry))) {
        throw new FileNotFoundException("it has no file " + entry);
      }
      reader.addFolder(folder);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + folder + ": " + e.getMessage(), e);
    }
    return reader.bundle();
  }

  public static Bundle ofResources(ClassLoader loader, String folder, String entry) {
    Folders reader = new Folders(entry);
    String name = folder.replaceAll("^/|/$", "");
    try {
      URL url = loader.getResource(name.isEmpty() ? entry : name + "/" + entry);
      if (url == null) {
        throw new FileNotFoundException("it has no resource " + entry);
      } else if (url.getProtocol().equals("file")) {
        Path root = Path.of(url.toURI());
        for (int up = entry.split("/", -1).length; up > 0; up--) {
          root = Objects.requireNonNull(root.getParent());
        }
        reader.addFolder(root);
      } else if (url.openConnection() instanceof JarURLConnection connection) {
        reader.addJar(connection);
      } else {
        throw new IOException("the resources at " + url + " cannot be listed");
      }
    } catch (IOException | URISyntaxException e) {
      String message = "Cannot read the resource folder " + folder + ": " + e.getMessage();
      throw new UncheckedIOException(message, new IOException(e));
    }
    return reader.bundle();
  }

  private Bundle bundle() {
    return new Bundle(entry, files);
  }

  private void addJar(JarURLConnection connection) throws IOException {
    // A cached jar is shared, and must not be closed.
    connection.setUseCaches(false);
    String found = connection.getEntryName();
    String prefix = found.substring(0, found.length() - entry.length());
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry member : Collections.list(jar.entries())) {
        String name = member.getName();
        if (name.startsWith(prefix) && isModule(name.substring(prefix.length()))) {
          add(name.substring(prefix.length()), jar.getInputStream(member));
        }
      }
    }
  }

  private void addFolder(Path folder) throws IOException {
    Path real = folder.toRealPath();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path child, BasicFileAttributes attributes)
              throws IOException {
            return child.equals(folder) || (!isHidden(pathOf(child)) && isWithin(child))
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (attributes.isRegularFile() && isModule(pathOf(file)) && isWithin(file)) {
              add(pathOf(file), Files.newInputStream(file));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }

          /** A link that leads out would let the script read what it was not given. */
          private boolean isWithin(Path file) throws IOException {
            return file.toRealPath().startsWith(real);
          }

          private String pathOf(Path file) {
            StringJoiner path = new StringJoiner("/");
            folder.relativize(file).forEach(part -> path.add(part.toString()));
            return path.toString();
          }
        });
  }

  private boolean isModule(String path) {
    return path.equals(entry) || (MODULE.matcher(path).find() && !isHidden(path));
  }

  private static boolean isHidden(String path) {
    return path.startsWith(".") || path.contains("/.");
  }

  private void add(String path, InputStream source) throws IOException {
    try (source) {
      byte[] bytes = source.readNBytes(room + 1);
      room -= bytes.length;
      if (room < 0) {
        throw new IOException("its modules pass " + MOST_MEGABYTES + " MB, at " + path);
      }
      files.put(path, decode(bytes));
    } catch (CharacterCodingException e) {
      throw new IOException(path + " is not UTF-8", e);
    }
  }

  private static String decode(byte[] bytes) throws CharacterCodingException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    char mark = bytes.length < 2 ? 0 : buffer.getChar(0);
    boolean wide = mark == 0xfeff || mark == 0xfffe;
    String text = (wide ? UTF_16 : UTF_8).newDecoder().decode(buffer).toString();
    return !text.isEmpty() && text.charAt(0) == 0xfeff ? text.substring(1) : text;
  }
}
