package org.allot.explain.wording;

import org.allot.dsl.text.TextEdit;

/**
 * An edit that was tried, and resolves a conflict.
 *
 * @param label what the edit does, short enough for a menu
 * @param remark what comes of it
 */
public record Remedy(String label, Remark remark, TextEdit edit) {}
