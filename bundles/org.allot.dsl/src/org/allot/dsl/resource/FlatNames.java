package org.allot.dsl.resource;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;

/** A name has one segment, dots or not. */
public final class FlatNames implements IQualifiedNameConverter {
  @Override
  public String toString(QualifiedName name) {
    return name.toString();
  }

  @Override
  public QualifiedName toQualifiedName(String name) {
    return QualifiedName.create(name);
  }
}
