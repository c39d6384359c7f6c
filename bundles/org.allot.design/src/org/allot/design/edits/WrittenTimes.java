package org.allot.design.edits;

import java.math.BigDecimal;
import java.util.Comparator;
import org.allot.model.Elements;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Lookup;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Resolution;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Times of a model that may be invalid, and so cannot be translated to a problem. */
public final class WrittenTimes {
  private WrittenTimes() {}

  public static Resolution resolution(EObject element) {
    return Elements.resolution(Lookup.system(element));
  }

  /** Shorter times first, and missing ones last. */
  public static Comparator<@Nullable TimeValue> order(EObject element) {
    Resolution resolution = resolution(element);
    return (a, b) ->
        a == null || b == null
            ? Boolean.compare(a == null, b == null)
            : a.in(resolution).compareTo(b.in(resolution));
  }

  public static @Nullable TimeValue deadline(Task task) {
    return task.getDeadline() != null ? task.getDeadline() : task.getPeriod();
  }

  public static @Nullable TimeValue deadline(Message message) {
    return message.getDeadline() != null ? message.getDeadline() : message.getSender().getPeriod();
  }

  public static @Nullable TimeValue deadline(Frame frame) {
    return frame.getDeadline() != null ? frame.getDeadline() : frame.getPeriod();
  }

  /** A default that the model's resolution can express. */
  public static TimeValue atLeast(EObject element, String time) {
    TimeValue wanted = TimeValue.parse(time);
    Resolution resolution = resolution(element);
    return wanted.in(resolution).compareTo(BigDecimal.ONE) < 0
        ? TimeValue.of(1, resolution)
        : wanted;
  }
}
