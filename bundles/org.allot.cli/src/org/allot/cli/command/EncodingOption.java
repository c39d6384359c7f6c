package org.allot.cli.command;

import java.nio.charset.Charset;
import java.util.Optional;
import org.allot.dsl.io.Encoding;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that names the encoding of a model. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = CharsetName.class,
      order = Integer.MAX_VALUE - 1,
      description = "Such as Shift_JIS. Default: UTF-8 or UTF-16, else Windows-1252.")
  private @Nullable Charset charset;

  Optional<Charset> charset() {
    Charset named = charset;
    return named == null ? Optional.empty() : Optional.of(named);
  }

  /** A charset by any of its names. */
  static final class CharsetName implements ITypeConverter<Charset> {
    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Charset convert(String text) {
      try {
        return Encoding.named(text);
      } catch (IllegalArgumentException e) {
        TypeConversionException refusal = new TypeConversionException(e.getMessage());
        refusal.initCause(e);
        throw refusal;
      }
    }
  }
}
