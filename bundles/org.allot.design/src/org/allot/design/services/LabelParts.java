package org.allot.design.services;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.design.analysis.CheckedModel;
import org.allot.design.analysis.ElementMark;
import org.allot.design.edits.WrittenTimes;
import org.allot.model.values.TimeValue;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Response;
import org.allot.timing.problem.Resolution;
import org.eclipse.emf.ecore.EObject;

/** The pieces that labels are made of. */
final class LabelParts {
  private static final int LINE_LENGTH = 90;

  private LabelParts() {}

  /** Leaves out the empty parts. */
  static String join(String... parts) {
    return Stream.of(parts)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(Figures.DOT));
  }

  /** Breaks a sentence into lines, since a box is as wide as its longest. */
  static String wrap(String text) {
    return text.replaceAll("(?=.{" + (LINE_LENGTH + 1) + "})(.{1," + LINE_LENGTH + "}) ", "$1\n");
  }

  /** "2.5 ms of 8 ms"; empty while that is unknown. */
  static String response(EObject subject, EObject element) {
    return CheckedModel.analysisShown(subject)
        .flatMap(analysis -> analysis.response(element))
        .map(Response::toString)
        .orElse("");
  }

  /** "2.5 ms" however it is spelt; the spelling itself if it is no whole number of time units. */
  static String time(EObject element, TimeValue time) {
    Resolution resolution = WrittenTimes.resolution(element);
    try {
      return resolution.format(time.in(resolution).longValueExact());
    } catch (ArithmeticException e) {
      return time.toString();
    }
  }

  /** As the viewpoint's conditions spell it. */
  static String id(Optional<ElementMark> mark) {
    return mark.orElse(ElementMark.UNKNOWN).name().toLowerCase(Locale.ROOT);
  }
}
