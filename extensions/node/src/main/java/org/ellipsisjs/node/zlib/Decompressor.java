package org.ellipsisjs.node.zlib;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Inflates. A gzip file may have several members, and zeros after the last. */
final class Decompressor implements Coder {
  private enum Stage {
    HEADER,
    BODY,
    TRAILER,
    BETWEEN,
    DONE
  }

  private final byte @Nullable [] dictionary;
  private Format format;
  private Stage stage = Stage.HEADER;
  private GzipFrame frame = new GzipFrame();

  /** Only for the time of a body. */
  private @Nullable Inflater inflater;

  Decompressor(Format format, byte @Nullable [] dictionary) {
    this.format = format;
    this.dictionary = dictionary;
  }

  @Override
  public void process(ByteBuffer input, ByteBuffer output, int flush) throws DataFormatException {
    Stage before;
    do {
      before = stage;
      stage = advance(input, output);
    } while (stage != before);
    if (flush == Z_FINISH
        && output.hasRemaining()
        && stage != Stage.BETWEEN
        && stage != Stage.DONE) {
      throw new DataFormatException("unexpected end of file");
    }
  }

  private Stage advance(ByteBuffer input, ByteBuffer output) throws DataFormatException {
    if (stage != Stage.BODY && !input.hasRemaining()) {
      return stage;
    }
    return switch (stage) {
      case HEADER -> {
        if (format == Format.EITHER) {
          format = input.get(input.position()) == GzipFrame.FIRST_BYTE ? Format.GZIP : Format.ZLIB;
        }
        yield format != Format.GZIP || frame.readHeader(input) ? Stage.BODY : stage;
      }
      case BODY -> {
        if (!inflate(input, output)) {
          yield stage;
        }
        yield format == Format.GZIP ? Stage.TRAILER : Stage.DONE;
      }
      case TRAILER -> frame.readTrailer(input) ? Stage.BETWEEN : stage;
      case BETWEEN -> {
        frame = new GzipFrame();
        yield input.get(input.position()) == 0 ? Stage.DONE : Stage.HEADER;
      }
      case DONE -> stage;
    };
  }

  /** True once the body has ended. */
  private boolean inflate(ByteBuffer input, ByteBuffer output) throws DataFormatException {
    Inflater own = inflater;
    if (own == null) {
      own = new Inflater(format != Format.ZLIB);
      inflater = own;
      if (format == Format.RAW && dictionary != null) {
        own.setDictionary(dictionary);
      }
    }
    own.setInput(input);
    int from = output.position();
    do {
      if (own.needsDictionary()) {
        supplyDictionary(own);
      }
      own.inflate(output);
    } while (!own.finished()
        && output.hasRemaining()
        && (input.hasRemaining() || own.needsDictionary()));
    if (format == Format.GZIP) {
      frame.add(output, from);
    }
    if (own.finished()) {
      own.end();
      inflater = null;
    }
    return inflater == null;
  }

  private void supplyDictionary(Inflater own) throws DataFormatException {
    if (dictionary == null) {
      throw new DataFormatException("Missing dictionary");
    }
    try {
      own.setDictionary(dictionary);
    } catch (IllegalArgumentException wrong) {
      throw new DataFormatException("Bad dictionary");
    }
  }
}
