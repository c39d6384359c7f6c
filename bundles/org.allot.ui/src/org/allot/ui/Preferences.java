package org.allot.ui;

import java.time.Duration;
import java.util.List;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The options of {@code allot optimize}, as the workspace stores them. */
public final class Preferences {
  public static final String METHOD = "method";
  public static final String TIME_LIMIT = "timeLimitSeconds";
  public static final String GAP = "gapPercent";
  public static final String PRESOLVE = "presolve";
  public static final String HEURISTIC = "heuristic";
  public static final String START = "start";
  public static final String COLUMNS = "columns";
  public static final String BOUND_ONLY = "boundOnly";
  public static final String ROOMIEST = "roomiest";
  public static final String THREADS = "threads";
  public static final String SEED = "seed";
  public static final String HINTS = "hints";
  public static final String OPEN_BROWSER = "openReport";
  public static final String ADOPT_PROJECTS = "adoptProjects";

  private static final IPreferenceStore STORE = createStore();

  private Preferences() {}

  private static IPreferenceStore createStore() {
    IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, Ids.BUNDLE);
    Options defaults = Options.defaults();
    store.setDefault(METHOD, defaults.method().id());
    store.setDefault(TIME_LIMIT, defaults.timeLimit().toSeconds());
    store.setDefault(GAP, "0");
    store.setDefault(COLUMNS, defaults.columns());
    store.setDefault(THREADS, defaults.threads());
    store.setDefault(SEED, defaults.seed());
    List.of(PRESOLVE, HEURISTIC, START, HINTS, OPEN_BROWSER, ADOPT_PROJECTS)
        .forEach(key -> store.setDefault(key, true));
    return store;
  }

  public static IPreferenceStore store() {
    return STORE;
  }

  /** Imported preferences have passed no page, so each is brought into its range. */
  public static Options options() {
    double gap = STORE.getDouble(GAP) / 100;
    return new Options(
        Method.byId(STORE.getString(METHOD)).orElse(Method.AUTO),
        Duration.ofSeconds(Math.max(1, STORE.getInt(TIME_LIMIT))),
        gap > 0 ? Math.min(1, gap) : 0,
        STORE.getBoolean(PRESOLVE),
        STORE.getBoolean(HEURISTIC),
        STORE.getBoolean(START),
        Math.max(1, STORE.getInt(COLUMNS)),
        STORE.getBoolean(BOUND_ONLY),
        Math.max(1, STORE.getInt(THREADS)),
        STORE.getLong(SEED));
  }
}
