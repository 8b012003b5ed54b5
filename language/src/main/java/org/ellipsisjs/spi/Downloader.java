package org.ellipsisjs.spi;

/** Gets a resource while the context waits, as {@code import} from a URL must. */
public interface Downloader {
  /** The URL is the last of any redirects. The content type is empty if the server gave none. */
  record Download(String url, int status, String contentType, byte[] body) {}

  /** An error status is a result. It throws a JavaScript error if no complete response came. */
  Download get(String url);
}
