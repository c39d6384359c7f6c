package org.allot.ui;

/** The ids of plugin.xml that code refers to. Workspaces store them, so none may change. */
public final class Ids {
  public static final String BUNDLE = "org.allot.ui";
  public static final String EDITOR = BUNDLE + ".editor";
  public static final String EDITOR_CONTEXT = BUNDLE + ".editorContext";
  public static final String PERSPECTIVE = BUNDLE + ".perspective";
  public static final String ALLOCATION_VIEW = BUNDLE + ".allocation";
  public static final String ROOM_VIEW = BUNDLE + ".room";
  public static final String TRADEOFF_VIEW = BUNDLE + ".tradeoffs";
  public static final String NATURE = BUNDLE + ".nature";
  public static final String BUILDER = BUNDLE + ".builder";
  public static final String OPTIMIZE = BUNDLE + ".optimize";
  public static final String EXPLAIN = BUNDLE + ".explain";
  public static final String REPORT = BUNDLE + ".report";
  public static final String PREFERENCE_PAGE = BUNDLE + ".preferences";
  public static final String PROBLEM_MARKER = BUNDLE + ".problem";
  public static final String VERDICT_MARKER = BUNDLE + ".verdict";

  /** The system property that the product's start scripts set. */
  public static final String STANDALONE = "allot.standalone";

  private Ids() {}
}
