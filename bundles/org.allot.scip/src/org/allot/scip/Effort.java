package org.allot.scip;

/**
 * How much SCIP does beside branching. No level starts nested solves, because those would not see a
 * request to stop.
 */
public enum Effort {
  /** No presolving, cuts or heuristics: for small programs that are solved again and again. */
  FAST(Api.SETTING_OFF, Api.SETTING_OFF, Api.SETTING_OFF),
  /** Quick presolving, but neither cuts nor heuristics. */
  PRESOLVED(Api.SETTING_FAST, Api.SETTING_OFF, Api.SETTING_OFF),
  /** SCIP's own presolving and cuts, and its cheaper heuristics. */
  DEFAULT(Api.SETTING_DEFAULT, Api.SETTING_DEFAULT, Api.SETTING_FAST);

  final int presolving;
  final int separating;
  final int heuristics;

  Effort(int presolving, int separating, int heuristics) {
    this.presolving = presolving;
    this.separating = separating;
    this.heuristics = heuristics;
  }
}
