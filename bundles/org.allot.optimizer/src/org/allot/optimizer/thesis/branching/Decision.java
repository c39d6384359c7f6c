package org.allot.optimizer.thesis.branching;

import java.util.List;
import org.allot.optimizer.thesis.pattern.Restrictions;

/** What a child of the tree adds to the restrictions of its parent. */
public sealed interface Decision {
  void applyTo(Restrictions node);

  /** Tasks go to a subsystem (4.4.4). */
  record Deploy(List<Integer> tasks, int subsystem) implements Decision {
    @Override
    public void applyTo(Restrictions node) {
      tasks.forEach(task -> node.place(task, subsystem));
    }
  }

  /** A subsystem has so many ECUs of a type. */
  record Count(int subsystem, int type, int least, int most) implements Decision {
    @Override
    public void applyTo(Restrictions node) {
      node.counts().limit(subsystem, type, least, most);
    }
  }

  /** An element of a chain responds within a range. */
  record Response(int element, long least, long most) implements Decision {
    @Override
    public void applyTo(Restrictions node) {
      node.limitResponse(element, least, most);
    }
  }
}
