package org.allot.design.sirius;

import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;

/** An object or class of a bundle that is not known at compile time. */
record ForeignObject(Class<?> type, @Nullable Object target) {
  static ForeignObject of(Object target) {
    return new ForeignObject(target.getClass(), target);
  }

  /** A class, for its constructors, static methods and constants. */
  static ForeignObject type(String bundle, String name) {
    Bundle found = Platform.getBundle(bundle);
    if (found == null) {
      throw new IllegalStateException(bundle + " is not installed");
    }
    try {
      return new ForeignObject(found.loadClass(name), null);
    } catch (ClassNotFoundException e) {
      throw unsupported(name, e);
    }
  }

  /**
   * An object of interfaces whose names follow their bundle's. It is equal only to itself, and
   * keeps their default methods.
   */
  static Object implement(String bundle, List<String> interfaces, InvocationHandler answers) {
    Class<?>[] types =
        interfaces.stream()
            .map(name -> type(bundle, bundle + name).type())
            .toArray(Class<?>[]::new);
    return Proxy.newProxyInstance(
        types[0].getClassLoader(),
        types,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode", "toString" -> method.invoke(answers);
              default ->
                  method.isDefault()
                      ? InvocationHandler.invokeDefault(proxy, method, arguments)
                      : answers.invoke(proxy, method, arguments);
            });
  }

  ForeignObject constant(String name) {
    try {
      return of(type.getField(name).get(null));
    } catch (ReflectiveOperationException e) {
      throw unsupported(name, e);
    }
  }

  ForeignObject create(Object... arguments) {
    try {
      return of(
          matching(Stream.of(type.getConstructors()), "new", arguments).newInstance(arguments));
    } catch (ReflectiveOperationException e) {
      throw failure("new", e);
    }
  }

  /** Calls the public method that takes the arguments. The result may hold nothing. */
  ForeignObject call(String name, Object... arguments) {
    Method method =
        matching(
            Stream.of(type.getMethods()).filter(m -> m.getName().equals(name)), name, arguments);
    try {
      method.trySetAccessible(); // The public method may belong to a class that is not.
      Object result = method.invoke(target, arguments);
      return result == null ? new ForeignObject(Void.class, null) : of(result);
    } catch (ReflectiveOperationException e) {
      throw failure(name, e);
    }
  }

  Object value() {
    return as(Object.class);
  }

  <T> T as(Class<T> expected) {
    return expected.cast(Objects.requireNonNull(target));
  }

  /** The elements of a collection. */
  List<ForeignObject> elements() {
    return ((Collection<?>) value())
        .stream().map(element -> of(Objects.requireNonNull(element))).toList();
  }

  private <T extends Executable> T matching(Stream<T> candidates, String name, Object[] arguments) {
    return candidates
        .filter(candidate -> takes(candidate.getParameterTypes(), arguments))
        .findFirst()
        .orElseThrow(() -> unsupported(type.getName() + "." + name, null));
  }

  private static boolean takes(Class<?>[] parameters, Object[] arguments) {
    return parameters.length == arguments.length
        && IntStream.range(0, arguments.length)
            .allMatch(
                i ->
                    parameters[i] == boolean.class
                        ? arguments[i] instanceof Boolean
                        : parameters[i].isInstance(arguments[i]));
  }

  private RuntimeException failure(String name, ReflectiveOperationException e) {
    return e.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(type.getName() + "." + name + " failed", e);
  }

  private static IllegalStateException unsupported(String name, @Nullable Exception cause) {
    return new IllegalStateException("This version of Sirius lacks " + name, cause);
  }
}
