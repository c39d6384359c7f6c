package org.allot.design.layout;

/** A node of a diagram with the size in which it is drawn. */
public record SizedNode(NotationView view, int width, int height) {
  boolean shows(Class<?> kind) {
    return view.subject().filter(kind::isInstance).isPresent();
  }
}
